// Right, but goes over the whole chain again whenever the new point removes a vertex.
// Caught by: budget
#include "task.hpp"

namespace exercise {
namespace {

class GrowingHull : public OnlineHull {
public:
    explicit GrowingHull(const Oracle& kernel) : kernel_(kernel) {}

    Report add(Handle p) override {
        const bool below = extend(lower_, p, +1);
        const bool above = extend(upper_, p, -1);
        return {below || above, std::max<Index>(1, lower_.size() + upper_.size() - 2)};
    }

private:
    bool extend(std::vector<Handle>& chain, Handle p, Sign turn) const {
        auto last = std::lower_bound(chain.begin(), chain.end(), p,
                                     [&](Handle a, Handle b) { return kernel_.less_xy(a, b); });
        auto first = last;
        if (last != chain.end() &&
            (kernel_.same(*last, p) ||
             (first != chain.begin() && kernel_.orientation(first[-1], p, *last) != turn))) {
            return false;
        }
        const bool loses =
            (first - chain.begin() >= 2 && kernel_.orientation(first[-2], first[-1], p) != turn) ||
            (chain.end() - last >= 2 && kernel_.orientation(p, last[0], last[1]) != turn);
        chain.insert(last, p);
        for (Index i = 1; loses && i + 1 < chain.size();) {
            if (kernel_.orientation(chain[i - 1], chain[i], chain[i + 1]) == turn) {
                ++i;
            } else {
                chain.erase(chain.begin() + static_cast<long>(i));
                i -= i > 1 ? 1 : 0;
            }
        }
        return true;
    }

    const Oracle& kernel_;
    std::vector<Handle> lower_;
    std::vector<Handle> upper_;
};

}  // namespace

std::unique_ptr<OnlineHull> online_hull(const Oracle& kernel) {
    return std::make_unique<GrowingHull>(kernel);
}

}  // namespace exercise
