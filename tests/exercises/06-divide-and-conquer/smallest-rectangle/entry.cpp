// The worker, with two more tests.
#include "measure.hpp"
#include "support/worker/worker.hpp"
#include "task.hpp"

namespace exercise {

using worker::reveal;

Sign dot(Handle p, Handle q, Handle r, Handle s) {
    worker::count_question();
    return dot_sign(reveal(p), reveal(q), reveal(r), reveal(s));
}

Sign compare_areas(const Box& a, const Box& b) {
    worker::count_question();
    const auto open = [](const Box& box) {
        return Rectangle{reveal(box.from), reveal(box.to), reveal(box.ahead), reveal(box.top),
                         reveal(box.behind)};
    };
    return compare_rectangles(open(a), open(b));
}

}  // namespace exercise

int main() {
    return worker::serve([](std::string_view bytes) {
        return worker::invoke(&exercise::smallest_rectangle, bytes);
    });
}
