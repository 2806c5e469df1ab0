#include "support/worker/stages.hpp"
#include "task.hpp"

namespace {

std::vector<exercise::Handle>& tangent_ends() {
    static std::vector<exercise::Handle> ends;
    return ends;
}

/// The answer of a stage, and then the ends of the tangents that it reported.
template <auto stage>
std::vector<exercise::Chain> with_tangents(const exercise::Oracle& kernel,
                                           const std::vector<exercise::Handle>& points) {
    tangent_ends().clear();
    const exercise::Chain answer = stage(kernel, points);
    worker::returned(answer);
    return {answer, tangent_ends()};
}

}  // namespace

void exercise::found_tangent(Handle from, Handle to) {
    tangent_ends().insert(tangent_ends().end(), {from, to});
}

int main() {
    using namespace exercise;
    return worker::serve_stages<walk_to_tangent, with_tangents<half>,
                                with_tangents<divide_and_conquer>>();
}
