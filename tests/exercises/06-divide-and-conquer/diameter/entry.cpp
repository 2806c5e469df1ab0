// The worker, with one more test.
#include "measure.hpp"
#include "support/worker/worker.hpp"
#include "task.hpp"

namespace exercise {

using worker::reveal;

Sign compare_lengths(Handle p, Handle q, Handle r, Handle s) {
    worker::count_question();
    return longer(reveal(p), reveal(q), reveal(r), reveal(s));
}

}  // namespace exercise

int main() {
    return worker::serve(
        [](std::string_view bytes) { return worker::invoke(&exercise::diameter, bytes); });
}
