"""What the names of files say: whose they are, which attempt, and which exercise."""
