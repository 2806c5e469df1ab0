#include "hullbook/io/programs/mps.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <unordered_map>

#include "hullbook/io/error.hpp"
#include "hullbook/io/number.hpp"
#include "hullbook/io/programs/builder.hpp"
#include "hullbook/io/text.hpp"

namespace hullbook::io {
namespace {

class MpsParser {
public:
    MpsParser(Source& source, const ReadOptions& options)
        : source_(source),
          options_(options),
          builder_(source, options, options.numbers != Numbers::doubles) {}

    ProgramFile parse() {
        while (section_ != "endata") {
            const std::size_t number = source_.line();
            const std::optional<std::string_view> text = source_.take_line();
            if (!text) {
                throw InputError(line_, "the MPS file ends before ENDATA; check that it is whole");
            }
            line_ = number;
            text_ = *text;
            words_ = tokens(text_, " \t");
            if (text_.starts_with('*')) {
                comment();
            } else if (!words_.empty() && !opens_section()) {
                entry();
                source_.mark_progress();
            }
        }
        return assemble();
    }

private:
    struct MpsRow {
        std::string name;
        char kind;  // n, l, g or e
        std::size_t line;
        std::vector<std::pair<Index, Amount>> terms{};
        Amount side{};
        std::optional<Amount> range{};
    };

    [[noreturn]] void fail(std::string_view cause) const {
        throw InputError(line_, fmt::format("{} {}", excerpt(trim(text_)), cause));
    }

    [[noreturn]] void fail_discrete() const {
        fail(
            "asks for integer or other discrete variables, and these are all continuous; use a "
            "solver such as GLPK or HiGHS");
    }

    void tell(const std::string& words) const {
        if (options_.on_note) {
            options_.on_note(words);
        }
    }

    void comment() {
        if (lower(trim(text_)) == "*sense:maximize") {
            minimize_ = false;
            tell("maximising, as PuLP's comment *SENSE:Maximize says; other solvers may ignore it");
        }
    }

    bool opens_section() {
        constexpr std::string_view bare[] = {"rows",   "columns", "rhs",
                                             "ranges", "bounds",  "endata"};
        const std::string word = lower(words_[0]);
        const bool at_margin = !is_blank(text_.front());
        if ((words_.size() == 1 && is_among(word, bare)) || (word == "name" && section_.empty()) ||
            (at_margin && (word == "objsense" || word == "objname"))) {
            section_ = word;
            words_.erase(words_.begin());
            return words_.empty() || word == "name";
        }
        constexpr std::string_view others[] = {"quadobj", "qmatrix",    "qsection", "qcmatrix",
                                               "sos",     "indicators", "csection", "lazycons"};
        if (at_margin && is_among(word, others)) {
            fail("opens a section of MPS that is not read; use a solver such as HiGHS");
        }
        return false;
    }

    void entry() {
        const std::string first = lower(words_[0]);
        if (section_ == "objsense" && (first.starts_with("max") || first.starts_with("min"))) {
            minimize_ = first.starts_with("min");
        } else if (section_ == "objname") {
            objective_ = words_[0];
        } else if (section_ == "rows" && words_.size() == 2 && first.size() == 1 &&
                   first.find_first_of("nlge") == 0) {
            declare_row(first[0]);
        } else if (section_ == "columns" && words_.size() > 1 && words_[1] == "'MARKER'") {
            fail_discrete();
        } else if (section_ == "columns" && words_.size() % 2 == 1 && words_.size() > 1) {
            const Index j = builder_.variable(words_[0], line_);
            for (std::size_t i = 1; i < words_.size(); i += 2) {
                add_term(row(words_[i]), j, builder_.amount(words_[i + 1], line_));
            }
        } else if ((section_ == "rhs" || section_ == "ranges") && words_.size() > 1) {
            right_sides();
        } else if (section_ == "bounds" && words_.size() > 1) {
            bound(first);
        } else {
            fail("is not a line of this part of an MPS file; a name may have no blank in it");
        }
    }

    void declare_row(char kind) {
        if (!places_.emplace(words_[1], rows_.size()).second) {
            fail("declares a row a second time; rename one of the two");
        }
        if (rows_.size() > source_.limits().named_rows) {
            fail(fmt::format("passes the limit of {} rows", source_.limits().named_rows));
        }
        rows_.push_back({std::string(words_[1]), kind, line_});
        objective_ = objective_.empty() && kind == 'n' ? rows_.back().name : objective_;
    }

    MpsRow& row(std::string_view name) {
        const auto place = places_.find(std::string(name));
        if (place == places_.end()) {
            fail(fmt::format("needs the row {}, which is not under ROWS", excerpt(name)));
        }
        return rows_[place->second];
    }

    void add_term(MpsRow& to, Index j, Amount amount) const {
        if (std::ranges::count(to.terms, j, &std::pair<Index, Amount>::first) > 0) {
            fail("gives a coefficient a second time; keep the one that is meant");
        }
        to.terms.emplace_back(j, std::move(amount));
    }

    /// A file may hold several sets of right sides or bounds, for the solver to choose from.
    void require_one_set(std::string_view name) {
        if (sets_.try_emplace(section_, name).first->second != name) {
            fail("starts a second set in this section; keep only the set that is meant");
        }
    }

    void right_sides() {
        const std::size_t named = words_.size() % 2;
        require_one_set(named == 1 ? words_[0] : "");
        for (std::size_t i = named; i < words_.size(); i += 2) {
            MpsRow& to = row(words_[i]);
            const Amount amount = to.kind == 'n' ? builder_.amount(words_[i + 1], line_)
                                                 : builder_.limit(words_[i + 1], line_);
            (section_ == "rhs" ? to.side : to.range.emplace()) = amount;
        }
    }

    void bound(const std::string& kind) {
        if (kind == "bv" || kind == "li" || kind == "ui" || kind == "sc" || kind == "si") {
            fail_discrete();
        }
        const bool has_number = kind == "up" || kind == "lo" || kind == "fx";
        const std::size_t size =
            has_number || words_.size() == 4 ? words_.size() - 1 : words_.size();
        if ((!has_number && kind != "fr" && kind != "mi" && kind != "pl") || size < 2 || size > 3) {
            fail("is not a bound of MPS, such as UP BND x 4");
        }
        require_one_set(size == 3 ? words_[1] : "");
        const Index j = builder_.variable(words_[size - 1], line_);
        const Amount amount = has_number ? builder_.limit(words_.back(), line_)
                                         : Amount{kind == "pl" ? HUGE_VAL : -HUGE_VAL};
        const char relation = kind == "fx" ? '=' : kind == "up" || kind == "pl" ? '<' : '>';
        if (kind == "fr") {
            builder_.set_free(j);
        } else {
            builder_.set_bound(j, relation, amount, line_);
        }
        has_lower_[j] = has_lower_[j] || relation != '<';
        negative_upper_[j] = relation == '<' && amount.value < 0 ? line_ : negative_upper_[j];
    }

    /// A range makes a second bound, at that distance on the open side of the first.
    void add_constraint(const MpsRow& from, const Terms& terms) {
        char relation = from.kind == 'l' ? '<' : from.kind == 'g' ? '>' : '=';
        if (from.range && std::isfinite(from.side.value)) {
            const bool negative = from.range->value < 0 || from.range->numeral.starts_with('-');
            relation = relation != '=' ? relation : negative ? '<' : '>';
            Amount other = negative == (relation == '<') ? *from.range : -*from.range;
            if (std::isfinite(other.value)) {
                builder_.add(other, from.side, from.line);
            }
            builder_.add_rows(terms, relation == '<' ? '>' : '<', other, from.name, from.line);
        }
        builder_.add_rows(terms, relation, from.side, from.name, from.line);
    }

    ProgramFile assemble() {
        for (Index j = 0; j < max_lp_variables; ++j) {
            if (negative_upper_[j] != 0 && !has_lower_[j]) {
                throw InputError(
                    negative_upper_[j],
                    "solvers differ on whether a negative UP takes away the lower "
                    "bound of 0; add a line with MI or with LO, to say which is meant");
            }
        }
        if (!objective_.empty() && row(objective_).kind != 'n') {
            fail("ends a file whose OBJNAME is not a row of type N");
        }
        Terms objective;
        std::size_t line = 1;
        for (const MpsRow& from : rows_) {
            Terms terms;
            for (const auto& [j, amount] : from.terms) {
                terms[j] = amount;
            }
            if (from.kind != 'n') {
                add_constraint(from, terms);
            } else if (from.name == objective_) {
                objective = terms;
                objective.back() = -from.side;
                line = from.line;
            }
        }
        if (objective.back().value != 0) {
            tell(
                "took the objective's RHS as minus its constant, as CPLEX and HiGHS do; GLPK "
                "takes it as the constant");
        }
        return builder_.finish(objective, minimize_, line);
    }

    Source& source_;
    const ReadOptions& options_;
    ProgramBuilder builder_;
    std::size_t line_ = 1;
    std::string_view text_;
    std::vector<std::string_view> words_;
    std::string section_;
    std::string objective_;
    bool minimize_ = true;
    std::vector<MpsRow> rows_;
    std::unordered_map<std::string, std::size_t> places_;
    std::map<std::string, std::string> sets_;
    std::array<bool, max_lp_variables> has_lower_{};
    std::array<std::size_t, max_lp_variables> negative_upper_{};  // the line of one, or 0
};

}  // namespace

bool starts_mps(std::string_view head) {
    constexpr std::string_view before_rows[] = {"name", "objsense", "objname", "max",
                                                "min",  "maximize", "minimize"};
    std::string previous;
    while (!head.empty()) {
        const std::string_view line = first_line(head);
        head.remove_prefix(std::min(line.size() + 1, head.size()));
        const auto words = tokens(line, " \t");
        if (words.empty() || line.starts_with('*')) {
            continue;
        }
        const std::string first = lower(words[0]);
        if (previous == "rows") {
            return words.size() > 1 && first.size() == 1 && first.find_first_of("nlge") == 0 &&
                   (words.size() == 2 || !is_number(words[1]));
        }
        if (!is_among(first, before_rows) && previous != "objname" &&
            (first != "rows" || words.size() > 1)) {
            return false;
        }
        previous = first == "objname" && words.size() > 1 ? "" : first;
    }
    return false;
}

ProgramFile read_mps(Source& source, const ReadOptions& options) {
    return MpsParser(source, options).parse();
}

}  // namespace hullbook::io
