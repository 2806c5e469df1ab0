/// \file
/// The words of the CPLEX LP format.
#pragma once

#include <cstddef>
#include <deque>
#include <string>
#include <string_view>

#include "hullbook/io/source.hpp"

namespace hullbook::io {

/// A word of an LP file.
struct LpToken {
    /// The kinds of word. Those from `maximize` on open a section.
    enum class Kind {
        name,         ///< Of a variable.
        label,        ///< A name and a colon, which `text` leaves out.
        number,       ///< Without a sign.
        sign,         ///< + or -.
        relation,     ///< `text` is <, > or =, and the first two include equality.
        maximize,     ///< Or max, and the like.
        minimize,     ///< Or min.
        constraints,  ///< Subject to, st, and the like.
        bounds,       ///< Or bound.
        discrete,     ///< General, binary, semi-continuous, sos, and the like.
        end,          ///< The word end.
        nothing,      ///< The input is used up.
    };

    Kind kind;         ///< Which it is.
    std::string text;  ///< As written.
    std::size_t line;  ///< Where it is.
};

/// Splits the text into words as they are wanted, and passes over comments.
class LpTokens {
public:
    /// Reads from `source`, which must outlive this object.
    explicit LpTokens(Source& source) : source_(source) {}

    /// The word that is `ahead` places after the next.
    /// \throws InputError for a character that has no place in a linear program.
    const LpToken& peek(std::size_t ahead = 0);

    /// Takes the next word.
    LpToken take();

    /// The line of the last word taken.
    [[nodiscard]] std::size_t last_taken_line() const { return last_taken_line_; }

    /// The objective's constant, if a comment so far gave it as GLPK does. Otherwise empty.
    [[nodiscard]] const std::string& constant_in_comment() const { return constant_in_comment_; }

private:
    void read_token();
    void skip_comments_and_space();

    Source& source_;
    std::deque<LpToken> waiting_;
    std::string constant_in_comment_;
    std::size_t last_line_ = 0;  // of the last word read
    std::size_t last_taken_line_ = 0;
    LpToken::Kind last_kind_ = LpToken::Kind::nothing;
    bool after_relation_ = false;  // and perhaps signs
    bool after_operand_ = false;   // a variable, or the number on the right of a relation
};

/// The keyword with which the text starts, or a word of the kind `nothing`.
LpToken keyword_at(std::string_view text);

}  // namespace hullbook::io
