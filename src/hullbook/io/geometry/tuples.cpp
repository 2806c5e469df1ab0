#include "hullbook/io/geometry/tuples.hpp"

#include <vector>

#include "hullbook/io/number.hpp"
#include "hullbook/io/text.hpp"
#include "hullbook/io/text/scanner.hpp"

namespace hullbook::io {

bool starts_tuples(std::string_view text) {
    const std::size_t open = text.starts_with('[') ? text.find_first_not_of(" \t\n", 1) : 0;
    if (open >= text.size() || text[open] != '(') {
        return false;
    }
    const std::string_view inside = trim(text.substr(open + 1));
    return is_number(inside.substr(0, inside.find_first_of(" \t,;)")));
}

void read_tuples(Source& source, Collector& collector) {
    const bool in_list = accept(source, '[');
    std::vector<double> numbers;
    while (skip_space(source, ",;") && accept(source, '(')) {
        const std::size_t line = source.line();
        numbers.clear();
        do {
            extend_position(numbers, take_number(source, collector), line);
        } while (accept(source, ',') || !next_word(source).empty());
        if (!accept(source, ')')) {
            fail_expecting(source, "',' or ')'");
        }
        collector.add_position(numbers, numbers.size(), line);
    }
    if (in_list && !accept(source, ']')) {
        fail_expecting(source, "a point such as (1, 2), or ']'");
    }
    if (skip_space(source)) {
        fail_expecting(source, in_list ? "nothing after ']'" : "a point such as (1, 2)");
    }
}

}  // namespace hullbook::io
