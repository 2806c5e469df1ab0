"""./course try: one input, a trace of the answer's tests, and their replay."""
