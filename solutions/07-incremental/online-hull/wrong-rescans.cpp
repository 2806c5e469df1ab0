// Right, but scans a whole chain again when a point inside it hides several vertices on one side.
// Caught by: budget
#include "task.hpp"

namespace exercise {

class GrowingHull : public OnlineHull {
public:
    explicit GrowingHull(const Oracle& kernel) : kernel_(kernel) {}

    Report add(Handle p) override {
        const bool below = add_to(lower_, +1, p);
        const bool above = add_to(upper_, -1, p);
        return {below || above, std::max<Index>(1, lower_.size() + upper_.size() - 2)};
    }

private:
    bool add_to(std::vector<Handle>& chain, Sign turn, Handle p) const {
        const auto bends = [&](Handle a, Handle b, Handle c) {
            return kernel_.orientation(a, b, c) == turn;
        };
        auto at = std::lower_bound(chain.begin(), chain.end(), p,
                                   [&](Handle a, Handle b) { return kernel_.less_xy(a, b); });
        const bool within = at != chain.begin() && at != chain.end();
        if ((at != chain.end() && kernel_.same(*at, p)) || (within && !bends(at[-1], p, *at))) {
            return false;
        }
        at = chain.insert(at, p);
        while (at - chain.begin() > 1 && !bends(at[-2], at[-1], p)) {
            at = chain.erase(at - 1);
        }
        for (int hidden = 0; chain.end() - at > 2 && !bends(p, at[1], at[2]); ++hidden) {
            if (within && hidden > 0) {
                std::vector<Handle> stack;
                for (const Handle q : chain) {
                    while (stack.size() > 1 && !bends(stack.end()[-2], stack.back(), q)) {
                        stack.pop_back();
                    }
                    stack.push_back(q);
                }
                chain = stack;
                break;
            }
            chain.erase(at + 1);
        }
        return true;
    }

    const Oracle& kernel_;
    std::vector<Handle> lower_;
    std::vector<Handle> upper_;
};

std::unique_ptr<OnlineHull> online_hull(const Oracle& kernel) {
    return std::make_unique<GrowingHull>(kernel);
}

}  // namespace exercise
