#include "support/worker/stages.hpp"
#include "task.hpp"

namespace {

exercise::Chain extended(const exercise::Oracle& kernel, exercise::Chain chain,
                         exercise::Handle r) {
    exercise::extend(kernel, chain, r);
    return chain;
}

}  // namespace

int main() {
    using namespace exercise;
    return worker::serve_stages<least, sort_by_angle, extended, graham>();
}
