// Times each step from the monotone chain to the tuned path.
#include "steps.hpp"

#include <cstring>

#include "groups.hpp"
#include "inputs.hpp"
#include "measure.hpp"

namespace bench {
namespace {

using namespace hullbook;

void on_distribution(std::string_view kind, Index n) {
    const std::vector<Point2> points = planar_input(kind, sized(n));
    const Indices truth = convex_hull(points).vertices;
    Index sorted = points.size();
    const auto step = [&](std::string_view name, const auto& hull) {
        Indices corners;
        const double ms = best_time([&] { corners = hull(); });
        require_agreement(corners == truth, name);
        row("step", kind, name, ms, sorted);
    };
    for (const Step& each : all_steps) {
        step(each.name, [&] { return each.hull(points, sorted); });
    }
    for (const std::string& name : fast::instruction_sets()) {
        fast::use_instruction_set(name);
        step("with " + name, [&] { return convex_hull(points).vertices; });
    }
    fast::use_instruction_set("");
    // The C library's search for a byte is as quick a way as any to read memory.
    const std::vector<char> bytes(points.size() * sizeof(Point2), 2);
    const double ms = best_time([&] {
        const char* volatile start = bytes.data();
        require_agreement(std::memchr(start, 1, bytes.size()) == nullptr, "reading");
    });
    row("step", kind, "reading once", ms, 0);
}

}  // namespace

void steps(std::string_view only) {
    for (const auto& [kind, n] :
         {std::pair{"disc", 10'000'000}, {"square", 10'000'000}, {"circle", 1'000'000}}) {
        if (std::string_view(kind).find(only) != std::string_view::npos) {
            on_distribution(kind, n);
        }
    }
}

}  // namespace bench
