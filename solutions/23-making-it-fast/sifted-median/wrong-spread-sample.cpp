// Spreads its sample evenly over the input, which an order can defeat.
// Caught by: budget
#include "task.hpp"

namespace exercise {

Handle sifted_median(const Oracle& kernel, std::vector<Handle> points) {
    const auto select = [&](std::vector<Handle>& among, Index place) {
        const auto at = among.begin() + static_cast<std::ptrdiff_t>(place);
        std::nth_element(among.begin(), at, among.end(),
                         [&](Handle p, Handle q) { return kernel.less_xy(p, q); });
        return *at;
    };
    const Index wanted = points.size() / 2;
    const double size = std::ceil(std::pow(points.size(), 2.0 / 3));
    std::vector<Handle> sample(static_cast<Index>(size));
    for (Index i = 0; i < sample.size(); ++i) {
        sample[i] = points[i * points.size() / sample.size()];
    }
    const auto margin = static_cast<Index>(std::max(0.0, size / 2 - 2 * std::sqrt(size)));
    const Handle low = select(sample, margin);
    const Handle high = select(sample, sample.size() - 1 - margin);
    Index below = 0;
    std::vector<Handle> kept;
    for (const Handle p : points) {
        if (kernel.less_xy(p, low)) {
            ++below;
        } else if (!kernel.less_xy(high, p)) {
            kept.push_back(p);
        }
    }
    if (wanted < below || wanted >= below + kept.size()) {
        return select(points, wanted);
    }
    return select(kept, wanted - below);
}

}  // namespace exercise
