// The final project: its brief is at the end of chapter 23. Check and time it with: ./course race
#include "task.hpp"

namespace exercise {

std::vector<Index> my_hull(const std::vector<Point2>& points) {
    todo();
}

}  // namespace exercise
