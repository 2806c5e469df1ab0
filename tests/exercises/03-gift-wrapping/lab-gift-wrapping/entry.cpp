#include "support/worker/stages.hpp"
#include "task.hpp"

int main() {
    using namespace exercise;
    return worker::serve_stages<least, next_vertex, gift_wrap>();
}
