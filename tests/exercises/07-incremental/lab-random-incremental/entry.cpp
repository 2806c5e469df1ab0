#include "support/worker/indices.hpp"
#include "support/worker/stages.hpp"
#include "task.hpp"

namespace {

using namespace exercise;

/// What `./course try` shows of an insertion.
struct Insertion {
    std::vector<Handle> removed;
    std::vector<Handle> ring;
};

/// The edges that went, and the ring as its links lead from p: until they come back, or fail to.
std::vector<std::vector<Handle>> inserted(const Oracle& kernel, const std::vector<Handle>& hull,
                                          Handle p, Handle u) {
    const Index count = hull.size() + 1;
    Ring ring(count);
    for (Index i = 0; i < hull.size(); ++i) {
        ring.link(hull[i], hull[(i + 1) % hull.size()]);
    }
    Insertion result{insert(kernel, ring, p, u), {p}};
    for (Handle v = ring.next(p); v.index() < count && result.ring.size() <= count;
         v = ring.next(v)) {
        result.ring.push_back(v);
        if (v.index() == p.index()) {
            break;
        }
    }
    worker::returned(result);
    return {result.removed, result.ring};
}

template <auto Function>
wire::Lists run_by(const Oracle& kernel, const std::vector<Handle>& points) {
    const Run run = Function(kernel, points);
    worker::returned(run);
    return {wire::indices_of(run.order), run.moves, wire::indices_of(run.hull)};
}

}  // namespace

int main() {
    return worker::serve_stages<in_conflict, inserted, run_by<insert_all>,
                                run_by<random_incremental>>();
}
