// The task is in statement.md. Check your answer with: ./course check lab-seidel
#include "task.hpp"

namespace exercise {

std::optional<Point> solve_on_line(Handle line, const std::vector<Handle>& constraints) {
    todo();
}

std::optional<Point> incremental(const std::vector<Handle>& constraints) {
    todo();
}

std::optional<Point> seidel(const std::vector<Handle>& constraints) {
    todo();
}

}  // namespace exercise
