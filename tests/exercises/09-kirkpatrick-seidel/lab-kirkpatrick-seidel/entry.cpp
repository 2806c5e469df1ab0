#include "support/worker/indices.hpp"
#include "support/worker/stages.hpp"
#include "task.hpp"

namespace {

using namespace exercise;

constexpr Oracle oracle;

/// What the student's code has done in this call.
struct Work {
    Index crosses = 0;
    wire::Indices compared{};  // the two points of each comparison in turn
};

Work& work() {
    static Work only;
    return only;
}

void note_comparison(Handle p, Handle q) {
    work().compared.insert(work().compared.end(), {p.index(), q.index()});
}

/// The item, and then the two items of each comparison.
wire::Lists selected(const Oracle& kernel, const std::vector<Handle>& points, Index k) {
    wire::Lists reply(2);
    const Index item = select_rank(wire::indices_of(points), k, [&](Index one, Index other) {
        reply[1].push_back(one);
        reply[1].push_back(other);
        return kernel.compare_xy(Handle(one), Handle(other));
    });
    worker::returned(Handle(item));
    reply[0] = {item};
    return reply;
}

Pair supported(const Oracle& /*kernel*/, const std::vector<Handle>& points, Pair slope) {
    return support(Plane(), points, slope);
}

// The other replies go on to tell of the Work.

wire::Indices bridged(const Oracle& /*kernel*/, const std::vector<Handle>& points, Handle m) {
    work() = {};
    const Pair edge = bridge(Plane(), points, m);
    worker::returned(edge);
    return {edge.left.index(), edge.right.index(), work().crosses};
}

wire::Lists reply_with(const Run& run) {
    worker::returned(run);
    return {wire::indices_of(run.vertices),
            wire::indices_of(run.medians),
            {work().crosses},
            work().compared};
}

wire::Lists connected(const Oracle& /*kernel*/, const std::vector<Handle>& points, Handle a,
                      Handle b) {
    work() = {};
    Run run{{a}, {}};
    connect_upper(Plane(), points, a, b, run);
    return reply_with(run);
}

wire::Lists whole_hull(const Oracle& /*kernel*/, const std::vector<Handle>& points) {
    work() = {};
    return reply_with(kirkpatrick_seidel(Plane(), points));
}

}  // namespace

namespace exercise {

Sign Plane::orientation(Handle p, Handle q, Handle r) const {
    return oracle.orientation(p, q, r);
}

Sign Plane::cross(Handle p, Handle q, Handle r, Handle s) const {
    ++work().crosses;
    return oracle.cross(p, q, r, s);
}

Sign Plane::compare_xy(Handle p, Handle q) const {
    note_comparison(p, q);
    return turned_ ? oracle.compare_xy(q, p) : oracle.compare_xy(p, q);
}

bool Plane::turns_left(Handle p, Handle q, Handle r) const {
    return oracle.turns_left(p, q, r);
}

bool Plane::less_xy(Handle p, Handle q) const {
    note_comparison(p, q);
    return turned_ ? oracle.less_xy(q, p) : oracle.less_xy(p, q);
}

bool Plane::same(Handle p, Handle q) const {
    return oracle.same(p, q);
}

}  // namespace exercise

int main() {
    return worker::serve_stages<selected, supported, bridged, connected, whole_hull>();
}
