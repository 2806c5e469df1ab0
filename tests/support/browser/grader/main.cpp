// Runs the TEST_CASE that its argument names, by name or by tag, as Catch2's main() would.
#include <catch2/catch.hpp>
#include <cstdio>
#include <cstdlib>
#include <vector>

namespace browser {
namespace {

struct Test {
    void (*body)();
    std::string name;
    std::string tags;
};

std::vector<Test>& all_tests() {
    static std::vector<Test> tests;
    return tests;
}

/// The dot that hides a test is no part of its tag.
std::string undotted(std::string tags) {
    std::erase(tags, '.');
    return tags;
}

bool is_chosen(const Test& test, const std::string& choice) {
    return choice.starts_with('[') ? undotted(test.tags).find(undotted(choice)) != std::string::npos
                                   : test.name == choice;
}

}  // namespace

bool add_test(void (*body)(), const char* name, const char* tags) {
    all_tests().push_back({body, name, tags});
    return true;
}

void fail_test(const char* file, int line, const std::string& words) {
    std::fprintf(stderr, "%s:%d: FAILED: %s\n", file, line, words.c_str());
    std::_Exit(1);
}

}  // namespace browser

int main(int count, char** arguments) {
    for (const browser::Test& test : browser::all_tests()) {
        if (count == 2 && browser::is_chosen(test, arguments[1])) {
            test.body();
            return 0;
        }
    }
    std::fputs("No test case matched.\n", stderr);
    return 2;
}
