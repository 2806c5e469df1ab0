// Right, but sorts the edges, though each list of them is already in order.
// Caught by: budget
#include "hullbook/kernel/sort.hpp"
#include "task.hpp"

namespace exercise {

std::vector<Sum> minkowski_sum(const Oracle& kernel, const std::vector<Handle>& left,
                               const std::vector<Handle>& right) {
    struct Step {
        Handle p;
        Handle q;
        bool of_left;
        bool lower;
    };
    std::vector<Step> steps;
    for (const auto* polygon : {&left, &right}) {
        for (Index i = 0; polygon->size() > 1 && i < polygon->size(); ++i) {
            const Handle p = (*polygon)[i];
            const Handle q = (*polygon)[(i + 1) % polygon->size()];
            steps.push_back({p, q, polygon == &left, kernel.less_xy(p, q)});
        }
    }
    const auto sooner = [&](const Step& s, const Step& t) {
        return s.lower != t.lower ? s.lower : kernel.cross(s.p, s.q, t.p, t.q) > 0;
    };
    hullbook::merge_sort(steps, sooner);
    Sum at{left[0], right[0]};
    std::vector<Sum> corners{at};
    for (Index k = 0; k + 1 < steps.size(); ++k) {
        (steps[k].of_left ? at.a : at.b) = steps[k].q;
        if (sooner(steps[k], steps[k + 1])) {
            corners.push_back(at);
        }
    }
    return corners;
}

}  // namespace exercise
