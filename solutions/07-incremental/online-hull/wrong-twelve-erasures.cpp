// Erases at most twelve vertices ahead of the new point.
// Caught by: degenerate
#include <iterator>
#include <set>

#include "task.hpp"

namespace exercise {

namespace {

struct Lexicographic {
    const Oracle* kernel;
    bool operator()(Handle p, Handle q) const { return kernel->less_xy(p, q); }
};

/// The lower hull if `turn` is +1, and the upper if it is -1, both from least to greatest.
class HalfHull {
public:
    HalfHull(const Oracle& kernel, Sign turn)
        : kernel_(kernel), turn_(turn), chain_(Lexicographic{&kernel}) {}

    /// Returns whether p became a vertex.
    bool add(Handle p) {
        const auto [at, fresh] = chain_.insert(p);
        if (!fresh) {
            return false;
        }
        if (at != chain_.begin() && std::next(at) != chain_.end() &&
            !bends(*std::prev(at), p, *std::next(at))) {
            chain_.erase(at);
            return false;
        }
        for (int k = 0;
             k < 12 && std::next(at) != chain_.end() && std::next(at, 2) != chain_.end() &&
             !bends(p, *std::next(at), *std::next(at, 2));
             ++k) {
            chain_.erase(std::next(at));
        }
        while (at != chain_.begin() && std::prev(at) != chain_.begin() &&
               !bends(*std::prev(at, 2), *std::prev(at), p)) {
            chain_.erase(std::prev(at));
        }
        return true;
    }

    [[nodiscard]] Index edges() const { return chain_.size() - 1; }

private:
    [[nodiscard]] bool bends(Handle p, Handle q, Handle r) const {
        return kernel_.orientation(p, q, r) == turn_;
    }

    const Oracle& kernel_;
    Sign turn_;
    std::set<Handle, Lexicographic> chain_;
};

class GrowingHull : public OnlineHull {
public:
    explicit GrowingHull(const Oracle& kernel) : lower_(kernel, +1), upper_(kernel, -1) {}

    Report add(Handle p) override {
        const bool below = lower_.add(p);
        const bool above = upper_.add(p);
        return {below || above, std::max<Index>(1, lower_.edges() + upper_.edges())};
    }

private:
    HalfHull lower_;
    HalfHull upper_;
};

}  // namespace

std::unique_ptr<OnlineHull> online_hull(const Oracle& kernel) {
    return std::make_unique<GrowingHull>(kernel);
}

}  // namespace exercise
