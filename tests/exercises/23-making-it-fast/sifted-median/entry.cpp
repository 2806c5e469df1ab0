// The worker, which can make any sample an unlucky one.
#include "support/worker/worker.hpp"
#include "task.hpp"

namespace exercise {
namespace {

Point2 median_of(const Oracle& kernel, std::vector<Handle> points, bool unlucky) {
    if (unlucky) {
        worker::deal_as_asked();
    }
    return worker::reveal(sifted_median(kernel, std::move(points)));
}

}  // namespace
}  // namespace exercise

int main() {
    return worker::serve(
        [](std::string_view bytes) { return worker::invoke(&exercise::median_of, bytes); });
}
