#include "hullbook/io/programs/cplex.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "hullbook/io/error.hpp"
#include "hullbook/io/number.hpp"
#include "hullbook/io/programs/builder.hpp"
#include "hullbook/io/programs/cplex_tokens.hpp"
#include "hullbook/io/text.hpp"

namespace hullbook::io {
namespace {

using Kind = LpToken::Kind;

bool is_infinity(const LpToken& token) {
    return token.kind == Kind::name &&
           (lower(token.text) == "inf" || lower(token.text) == "infinity");
}

/// Whether a legal name, such as `y/3`, `(x`, `x,y` or `y;`, reads as arithmetic or punctuation.
bool reads_as_formula(std::string_view name) {
    int depth = 0;
    for (const char c : name) {
        depth += (c == '(' || c == '[' ? 1 : 0) - (c == ')' || c == ']' ? 1 : 0);
        if (depth == 0 && (c == '/' || c == ',' || c == ';')) {
            return true;
        }
    }
    return depth != 0 || name.starts_with('(');
}

class Parser {
public:
    Parser(Source& source, const ReadOptions& options)
        : options_(options),
          tokens_(source),
          builder_(source, options, options.numbers != Numbers::doubles) {}

    ProgramFile parse() {
        if (next() != Kind::maximize && next() != Kind::minimize) {
            fail_expecting("Maximize or Minimize");
        }
        const std::size_t line = tokens_.peek().line;
        const bool minimize = tokens_.take().kind == Kind::minimize;
        accept(Kind::label);
        const Terms objective = sum_of_terms();
        for (std::size_t number = 1; accept(Kind::constraints);) {
            for (; next() < Kind::maximize; ++number) {
                constraint(number);
            }
        }
        while (accept(Kind::bounds)) {
            while (next() < Kind::maximize) {
                bound();
            }
        }
        finish_sections();
        review_names();
        if (!tokens_.constant_in_comment().empty()) {
            warn(
                fmt::format("the objective's constant {} stands in a comment, as GLPK writes it, "
                            "and is not in the value; add it to the objective",
                            excerpt(tokens_.constant_in_comment())));
        }
        return builder_.finish(objective, minimize, line);
    }

private:
    Kind next(std::size_t ahead = 0) { return tokens_.peek(ahead).kind; }

    bool accept(Kind kind) {
        const bool found = next() == kind;
        if (found) {
            tokens_.take();
        }
        return found;
    }

    [[noreturn]] void fail_expecting(std::string_view expected) {
        const LpToken& found = tokens_.peek();
        throw InputError(found.line, fmt::format("expected {}, but {}", expected,
                                                 found.kind == Kind::nothing
                                                     ? "the file ends; check that it is whole"
                                                     : "found " + excerpt(found.text)));
    }

    Index variable() {
        if (next() != Kind::name) {
            fail_expecting("a variable");
        }
        const LpToken name = tokens_.take();
        const Index place = builder_.variable(name.text, name.line);
        if (place == variables_.size()) {
            variables_.push_back(name);
        }
        return place;
    }

    void warn(const std::string& words) const {
        if (options_.on_note) {
            options_.on_note("warning: " + words);
        }
    }

    /// Any word is a variable, so a slip makes one more, and the program another.
    void review_names() const {
        for (const LpToken& name : variables_) {
            const bool is_formula = reads_as_formula(name.text);
            const auto parts = tokens(name.text, "(),;/");
            const std::string doubt = fmt::format(
                "{} is the name of one variable in this format, which has no division, brackets, "
                "lists or semicolons; write each term like 0.5 x, and each bound on its own",
                excerpt(name.text));
            for (const LpToken& other : variables_) {
                if (is_formula && is_among(other.text, parts)) {
                    throw InputError(name.line, doubt);
                }
                if (name.text < other.text && lower(name.text) == lower(other.text)) {
                    warn(fmt::format("{} and {} are two variables, since case matters",
                                     excerpt(name.text), excerpt(other.text)));
                }
            }
            if (is_formula) {
                warn(doubt);
            }
        }
    }

    /// Takes any signs, and returns whether they make a minus.
    bool signs() {
        bool negative = false;
        while (next() == Kind::sign) {
            negative = negative != (tokens_.take().text == "-");
        }
        return negative;
    }

    /// A number with its sign, which may be infinite.
    Amount limit() {
        const bool negative = signs();
        if (next() != Kind::number && !is_infinity(tokens_.peek())) {
            fail_expecting("a number");
        }
        const LpToken number = tokens_.take();
        const Amount size = builder_.limit(number.text, number.line);
        return negative ? -size : size;
    }

    char relation() {
        if (next() != Kind::relation) {
            fail_expecting("+, -, <=, >= or =");
        }
        return tokens_.take().text.front();
    }

    Terms sum_of_terms() {
        Terms terms{};
        for (bool more = next() == Kind::name || next() == Kind::number || next() == Kind::sign;
             more; more = next() == Kind::sign) {
            const bool negative = signs();
            const LpToken first = tokens_.peek();
            if (is_infinity(first) || lower(first.text) == "nan") {
                throw InputError(first.line, excerpt(first.text) + " is not finite; correct it");
            }
            const bool has_number = accept(Kind::number);
            const Amount size = builder_.amount(has_number ? first.text : "1", first.line);
            const bool is_constant = has_number && next() != Kind::name;
            builder_.add(is_constant ? terms.back() : terms[variable()], negative ? -size : size,
                         first.line);
        }
        return terms;
    }

    /// Whether a number and a relation come next, as in `1 <= x + y <= 3`.
    bool at_left_limit() {
        const std::size_t number = next() == Kind::sign ? 1 : 0;
        return (next(number) == Kind::number || is_infinity(tokens_.peek(number))) &&
               next(number + 1) == Kind::relation;
    }

    static char reversed(char relation) {
        return relation == '=' ? '=' : relation == '<' ? '>' : '<';
    }

    void constraint(std::size_t number) {
        const std::size_t line = tokens_.peek().line;
        const std::string name =
            next() == Kind::label ? tokens_.take().text : fmt::format("r{}", number);
        if (at_left_limit()) {
            const Amount left = limit();
            const char first = reversed(relation());
            const Terms terms = sum_of_terms();
            builder_.add_rows(terms, first, left, name, line);
            if (next() != Kind::relation) {
                return;
            }
            const char second = relation();
            builder_.add_rows(terms, second, limit(), name, line);
        } else {
            const Terms terms = sum_of_terms();
            const char only = relation();
            builder_.add_rows(terms, only, limit(), name, line);
        }
        refuse_rest_of_line();
    }

    /// In `x <= 2 y >= 1` and `x <= 2 + y` the right side has a variable, which is not allowed.
    void refuse_rest_of_line() {
        if (tokens_.peek().line == tokens_.last_taken_line() && next() != Kind::label &&
            next() < Kind::maximize) {
            fail_expecting("a new line after the number; put every variable on the left");
        }
    }

    void bound() {
        const std::size_t line = tokens_.peek().line;
        const bool has_left = at_left_limit();
        const Amount left = has_left ? limit() : Amount();
        const char first = has_left ? reversed(relation()) : '=';
        const Index j = variable();
        if (has_left) {
            builder_.set_bound(j, first, left, line);
        }
        if (!has_left && lower(tokens_.peek().text) == "free") {
            tokens_.take();
            builder_.set_free(j);
        } else if (!has_left || next() == Kind::relation) {
            if (next() != Kind::relation) {
                fail_expecting("<=, >=, = or free");
            }
            const char second = relation();
            builder_.set_bound(j, second, limit(), line);
        }
    }

    void finish_sections() {
        // Programs that write these files often leave the sections there, and empty.
        while (next() == Kind::discrete) {
            const LpToken section = tokens_.take();
            if (next() < Kind::maximize) {
                throw InputError(section.line,
                                 fmt::format("the section {} asks for integer or other discrete "
                                             "variables, and these are all continuous; use a "
                                             "solver such as GLPK or HiGHS",
                                             excerpt(section.text)));
            }
        }
        if (!accept(Kind::end)) {
            fail_expecting("Subject To, Bounds or End, in that order");
        }
        if (next() != Kind::nothing) {
            fail_expecting("nothing after End");
        }
    }

    const ReadOptions& options_;
    std::vector<LpToken> variables_;  // the first mention of each
    LpTokens tokens_;
    ProgramBuilder builder_;
};

}  // namespace

bool starts_cplex(Source& source) {
    constexpr std::size_t head_size = 1 << 16;
    const auto lines = tokens(source.peek(head_size).substr(0, head_size), "\n");
    const auto first = std::ranges::find_if(lines, [](auto line) { return !trim(line).empty(); });
    if (first == lines.end()) {
        return false;
    }
    // Above rows of numbers, "Maximum load" is a title.
    const auto opens_section = [](std::string_view line) {
        return keyword_at(trim(line)).kind != Kind::nothing;
    };
    const auto starts_with_number = [](std::string_view line) {
        const auto words = tokens(line, " \t,;|");
        return words.size() > 1 && is_number(words[0]) && is_number(words[1]);
    };
    return trim(*first).starts_with('\\') ||
           (opens_section(*first) && (std::any_of(first + 1, lines.end(), opens_section) ||
                                      std::none_of(first + 1, lines.end(), starts_with_number)));
}

ProgramFile read_cplex(Source& source) {
    return read_cplex(source, {});
}

ProgramFile read_cplex(Source& source, const ReadOptions& options) {
    return Parser(source, options).parse();
}

}  // namespace hullbook::io
