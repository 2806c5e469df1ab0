#include "hullbook/io/programs/cdd.hpp"

#include <fmt/format.h>

#include <optional>
#include <set>

#include "hullbook/io/error.hpp"
#include "hullbook/io/meshes/mesh.hpp"
#include "hullbook/io/number.hpp"
#include "hullbook/io/programs/builder.hpp"
#include "hullbook/io/text.hpp"

namespace hullbook::io {
namespace {

/// The parts of a file in turn: options, the matrix between `begin` and `end`, and more options.
class CddFile {
public:
    explicit CddFile(Source& source) : lines_(source) {
        while (next_line() && lower(lines_.words[0]) != "begin") {
            option();
        }
        lines_.require_next(0, 3, "sizes");
        rows_ = parse_count(lines_.words[0]);  // lrs writes ***** here
        columns = lines_.count(1);
        exact = lower(lines_.words.back()) != "real";
        if (columns < 2 || columns > 1000) {
            lines_.fail("does not give from 2 to 1000 columns");
        }
        place_ = lines_.words.size();
    }

    /// Whether another row follows, and not `end`.
    bool has_row() {
        const bool ended = lower(word(false)) == "end";
        if (rows_ && ended != (done_ == *rows_)) {
            lines_.fail(
                fmt::format("comes after {} rows, and the header promises {}; check that "
                            "the file is whole, and that the sizes are right",
                            done_, *rows_));
        }
        done_ += ended ? 0 : 1;
        return !ended;
    }

    /// The next word, on whichever line. It is valid until the next call.
    std::string_view word(bool take = true) {
        if (place_ == lines_.words.size() && !next_line()) {
            throw InputError(line(), "the file ends too soon; check that it is whole");
        }
        place_ += take ? 1 : 0;
        return lines_.words[take ? place_ - 1 : place_];
    }

    /// Moves on to the next option that gives an objective, and returns whether it minimises.
    std::optional<bool> next_objective() {
        while (next_line() && lower(lines_.words[0]) != "begin") {
            if (const std::string name = lower(word()); name == "maximize" || name == "minimize") {
                return name == "minimize";
            }
            option();
        }
        return std::nullopt;
    }

    [[nodiscard]] std::size_t line() const { return lines_.line; }
    [[nodiscard]] std::size_t rows() const { return done_; }

    std::size_t columns = 0;
    bool exact = true;
    bool nonnegative = false;
    std::set<std::size_t> equalities;  // rows, from 1

private:
    bool next_line() {
        bool found = lines_.next();
        while (found && lines_.words[0].starts_with('*')) {
            found = lines_.next();
        }
        place_ = 0;
        return found;
    }

    void option() {
        const std::string name = lower(lines_.words[0]);
        nonnegative = nonnegative || name == "nonnegative";
        if (name == "linearity" || name == "equality" || name == "partial_enum") {
            place_ = 1;
            for (std::size_t left = count(); left > 0; --left) {
                equalities.insert(count());
            }
        } else if (columns == 0 && (name == "maximize" || name == "minimize") &&
                   (lines_.words.size() == 1 || is_number(lines_.words[1]))) {
            lines_.fail("stands above the matrix; move the objective below 'end'");
        }
    }

    std::size_t count() {
        word();
        return lines_.count(place_ - 1);
    }

    MeshLines lines_;
    std::size_t place_ = 0;
    std::optional<std::size_t> rows_;
    std::size_t done_ = 0;
};

}  // namespace

CddKind cdd_kind(std::string_view head) {
    constexpr std::string_view types[] = {"integer", "rational", "real"};
    const std::size_t begin = head.find("begin");
    if (begin == std::string_view::npos) {
        return CddKind::none;
    }
    CddKind kind = CddKind::inequalities;
    bool begun = false;
    for (const std::string_view line : tokens(head, "\n")) {
        const auto words = tokens(line, " \t");
        if (words.empty()) {
            continue;
        }
        if (begun) {
            return words.size() == 3 && is_among(lower(words[2]), types) ? kind : CddKind::none;
        }
        const std::string first = lower(words[0]);
        kind = first == "v-representation" || (first == "hull" && words.size() == 1)
                   ? CddKind::vertices
                   : kind;
        begun = first == "begin" && words.size() == 1;
    }
    return CddKind::none;
}

void read_cdd_vertices(Source& source, Collector& collector) {
    CddFile file(source);
    if (file.exact) {
        collector.means_typed();
    }
    std::vector<double> point(file.columns - 1);
    while (file.has_row()) {
        const std::size_t line = file.line();
        if (const std::string_view first = file.word(); parse_number(first) != 1.0) {
            throw InputError(line, fmt::format("this row starts with {}, and a vertex starts with "
                                               "1; a ray makes the polyhedron unbounded, so that "
                                               "it is not the hull of any points",
                                               excerpt(first)));
        }
        for (double& x : point) {
            const std::string_view text = file.word();
            x = collector.rational(text, file.line());
        }
        collector.add_position(point, point.size(), line);
    }
    while (file.next_objective()) {
    }
    if (!file.equalities.empty()) {
        throw InputError(file.line(),
                         "this V-representation has a linearity, so it is unbounded, and not the "
                         "hull of any points");
    }
}

ProgramFile read_cdd_program(Source& source, const ReadOptions& options) {
    CddFile file(source);
    const std::size_t first_line = file.line();
    ProgramBuilder builder(source, options,
                           options.numbers == Numbers::decimal ||
                               (options.numbers == Numbers::by_format && file.exact));
    const Index d = file.columns - 1;
    for (Index j = 0; j < d; ++j) {
        builder.variable(fmt::format("x{}", j + 1), first_line);
    }
    const auto take_terms = [&] {
        Terms terms;
        for (Index j = 0; j <= d; ++j) {
            const std::string_view text = file.word();
            (j == 0 ? terms.back() : terms[j - 1]) = builder.amount(text, file.line());
        }
        return terms;
    };
    while (file.has_row()) {
        const Terms terms = take_terms();
        builder.add_rows(terms, '>', {}, fmt::format("r{}", file.rows()), file.line());
    }
    const std::optional<bool> minimize = file.next_objective();
    const Terms objective = minimize ? take_terms() : Terms();
    if (minimize && file.next_objective()) {
        throw InputError(file.line(), "this is a second objective; keep the one that is meant");
    }
    for (const std::size_t row : file.equalities) {
        if (row < 1 || row > file.rows()) {
            throw InputError(first_line, fmt::format("the linearity names row {}, and there are {}",
                                                     row, file.rows()));
        }
        builder.add_opposite(row - 1, first_line);
    }
    for (Index j = 0; j < d && !file.nonnegative; ++j) {
        builder.set_free(j);
    }
    ProgramFile result = builder.finish(objective, minimize.value_or(false), first_line);
    result.has_objective = minimize.has_value();
    return result;
}

}  // namespace hullbook::io
