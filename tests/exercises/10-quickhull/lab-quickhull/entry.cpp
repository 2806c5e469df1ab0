#include "support/worker/stages.hpp"
#include "task.hpp"

namespace {

using namespace exercise;

std::vector<std::vector<Handle>> both_sets(const Oracle& kernel, Handle a, Handle c, Handle b,
                                           const std::vector<Handle>& points) {
    const Split sets = split(kernel, a, c, b, points);
    worker::returned(sets);
    return {sets.first, sets.second};
}

}  // namespace

int main() {
    return worker::serve_stages<apex, both_sets, side, quickhull>();
}
