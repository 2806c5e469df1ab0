// The worker, with the two algorithms that this lab is given.
#include <stdexcept>

#include "hullbook/kernel/counting.hpp"
#include "hullbook/planar/monotone_chain.hpp"
#include "hullbook/queries/partition.hpp"
#include "support/worker/indices.hpp"
#include "support/worker/stages.hpp"
#include "task.hpp"

namespace {

using namespace exercise;

/// The calls of make_cells since the stage began.
struct Divisions {
    wire::Indices sizes{};      // of each: how many different points it was given
    Index levels = 0;           // of the first
    std::vector<Cell> cells{};  // of the first
};

Divisions& divisions() {
    static Divisions only;
    return only;
}

hullbook::Sites sites_of(const std::vector<Handle>& points) {
    hullbook::Sites sites(points.size());
    std::ranges::transform(points, sites.begin(), [](Handle p) {
        return hullbook::Site{worker::reveal(p), p.index()};
    });
    return sites;
}

std::vector<Handle> handles_of(const hullbook::Sites& sites) {
    std::vector<Handle> points(sites.size());
    std::ranges::transform(sites, points.begin(),
                           [](const hullbook::Site& p) { return Handle(p.index); });
    return points;
}

/// What `./course try` shows of a scan.
struct Scan {
    Index joined;
    std::vector<Cell> cells;
    std::vector<Handle> working;
};

/// The result, the working set, and then each cell.
wire::Lists scanned(const Oracle& kernel, const Roof& roof, const std::vector<Cell>& cells,
                    const std::vector<Handle>& working) {
    Scan scan{0, cells, working};
    scan.joined = add_cells(kernel, roof, scan.cells, scan.working);
    worker::returned(scan);
    wire::Lists reply{{scan.joined}, wire::indices_of(scan.working)};
    for (const Cell& cell : scan.cells) {
        reply.push_back(wire::indices_of(cell));
    }
    return reply;
}

/// The ends of the edges; `joined`; the sizes of the calls of make_cells; the levels of the first;
/// and its cells.
wire::Lists solved(const Oracle& kernel, const std::vector<Handle>& points,
                   const std::vector<Handle>& queries, Plan plan) {
    divisions() = {};
    const Run run = multi_lp(kernel, points, queries, plan);
    worker::returned(run);
    wire::Lists reply{{}, run.joined, divisions().sizes, {divisions().levels}};
    for (const auto& [left, right] : run.roof) {
        reply[0].insert(reply[0].end(), {left.index(), right.index()});
    }
    for (const Cell& cell : divisions().cells) {
        reply.push_back(wire::indices_of(cell));
    }
    return reply;
}

}  // namespace

namespace exercise {

std::vector<Handle> upper_hull(const std::vector<Handle>& points) {
    hullbook::OperationCounts counts;
    const hullbook::CountingKernel kernel(counts);
    hullbook::Sites sites = sites_of(points);
    sort_distinct(kernel, sites);
    hullbook::Sites hull = half_hull(kernel, sites.rbegin(), sites.rend());
    std::ranges::reverse(hull);
    worker::count_question(static_cast<Index>(counts.total()));
    return handles_of(hull);
}

std::vector<Cell> make_cells(const std::vector<Handle>& points, int levels) {
    if (points.empty() || levels < 0 || levels > 10) {
        throw std::invalid_argument("`make_cells` needs a point, and from 0 to 10 levels");
    }
    hullbook::OperationCounts counts;
    hullbook::Random random(1);
    std::vector<Cell> cells;
    for (const hullbook::Sites& cell : partition_into_cells(hullbook::CountingKernel(counts),
                                                            sites_of(points), levels, 15, random)) {
        cells.push_back(handles_of(cell));
    }
    worker::count_question(static_cast<Index>(counts.total()));
    if (divisions().sizes.empty()) {
        divisions() = {{}, static_cast<Index>(levels), cells};
    }
    hullbook::Sites distinct = sites_of(points);
    sort_distinct(hullbook::CountingKernel(counts), distinct);  // not the student's tests
    divisions().sizes.push_back(distinct.size());
    return cells;
}

}  // namespace exercise

int main() {
    return worker::serve_stages<by_sorting, above_roof, scanned, solved>();
}
