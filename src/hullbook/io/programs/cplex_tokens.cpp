#include "hullbook/io/programs/cplex_tokens.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>
#include <utility>

#include "hullbook/io/error.hpp"
#include "hullbook/io/text.hpp"

namespace hullbook::io {
namespace {

using Kind = LpToken::Kind;

constexpr std::size_t longest_word = 1024;

bool is_name_character(char c) {
    return is_letter(c) || is_digit(c) || static_cast<unsigned char>(c) >= 0x80 ||
           std::string_view("!\"#$%&()/,.;?@_`'{}|~[]").find(c) != std::string_view::npos;
}

std::size_t name_length(std::string_view text) {
    const auto end = std::ranges::find_if_not(text, is_name_character);
    const std::string_view name(text.begin(), end);
    return std::min({name.size(), name.find("\u2264"), name.find("\u2265")});
}

/// In `2e1` the e starts an exponent, and in `2ex` it starts a name.
std::size_t number_length(std::string_view text) {
    const auto digits_from = [&](std::size_t at, std::string_view digits) {
        return std::min(text.find_first_not_of(digits, at), text.size());
    };
    const std::size_t end = digits_from(0, "0123456789.");
    if (end + 1 >= text.size() || (text[end] != 'e' && text[end] != 'E')) {
        return end;
    }
    const std::size_t exponent = end + (text[end + 1] == '+' || text[end + 1] == '-' ? 2 : 1);
    const std::size_t last = digits_from(exponent, "0123456789");
    return last > exponent ? last : end;
}

/// The relation with which the text starts, and its length; 0 if there is none.
std::pair<std::string_view, std::size_t> relation_at(std::string_view text) {
    constexpr std::pair<std::string_view, std::string_view> spellings[] = {
        {"<=", "<"},     {"=<", "<"}, {"\u2264", "<"}, {">=", ">"}, {"=>", ">"},
        {"\u2265", ">"}, {"==", "="}, {"<", "<"},      {">", ">"},  {"=", "="}};
    for (const auto& [spelling, relation] : spellings) {
        if (text.starts_with(spelling)) {
            return {relation, spelling.size()};
        }
    }
    return {"", 0};
}

/// How much of the text spells the keyword, with any blanks between its words; 0 if it does not.
std::size_t keyword_length(std::string_view text, std::string_view keyword) {
    std::size_t end = 0;
    while (!keyword.empty()) {
        const std::string_view word = keyword.substr(0, keyword.find(' '));
        keyword.remove_prefix(std::min(word.size() + 1, keyword.size()));
        const std::size_t start = end == 0 ? 0 : text.find_first_not_of(" \t", end);
        if (start == std::string_view::npos || !text.substr(start).starts_with(word)) {
            return 0;
        }
        end = start + word.size();
        if (end < text.size() && is_name_character(text[end])) {
            return 0;
        }
    }
    return end;
}

/// A word, and how many characters it takes up.
using Match = std::pair<LpToken, std::size_t>;

/// The keyword that opens a section, if the line starts with one.
Match heading_at(std::string_view line, bool is_first) {
    const LpToken keyword = keyword_at(line);
    const std::string_view rest = trim(line.substr(keyword.text.size()));
    const bool colon = rest.starts_with(':');
    // In `bin: x <= 1` and `max <= 4` the first word is only a name.
    if (keyword.kind == Kind::nothing || relation_at(rest).second > 0 ||
        (colon && rest.size() > 1 && !is_first)) {
        return {};
    }
    return {keyword, colon ? line.find(':') + 1 : keyword.text.size()};
}

Match word_at(std::string_view text, std::size_t line) {
    const auto word = [&](Kind kind, std::size_t length) {
        return LpToken{kind, std::string(text.substr(0, length)), line};
    };
    if (const auto [relation, length] = relation_at(text); length > 0) {
        return {{Kind::relation, std::string(relation), line}, length};
    }
    if (text.front() == '+' || text.front() == '-') {
        return {word(Kind::sign, 1), 1};
    }
    if (is_digit(text.front()) || text.front() == '.') {
        return {word(Kind::number, number_length(text)), number_length(text)};
    }
    if (std::string_view("[^*").find(text.front()) != std::string_view::npos) {
        throw InputError(line, excerpt(text) +
                                   " is a product or a power; only linear terms, written like 3 x "
                                   "with no *, can be used here. "
                                   "A quadratic program needs another solver");
    }
    // These are legal in a name, but at the start of one they are far likelier to be 1,5 or 1/3.
    const std::size_t length = name_length(text);
    if (length == 0 || std::string_view(",/;").find(text.front()) != std::string_view::npos) {
        throw InputError(line, excerpt(text) +
                                   " is not part of the CPLEX LP format; write numbers "
                                   "with a decimal point, and comments after a \\");
    }
    if (trim(text.substr(length)).starts_with(':')) {
        return {word(Kind::label, length), text.find(':') + 1};
    }
    return {word(Kind::name, length), length};
}

}  // namespace

LpToken keyword_at(std::string_view text) {
    constexpr std::pair<Kind, std::string_view> keywords[] = {
        {Kind::maximize, "maximize,maximise,maximum,max"},
        {Kind::minimize, "minimize,minimise,minimum,min"},
        {Kind::constraints, "subject to,such that,s.t.,st.,st,lazy constraints"},
        {Kind::bounds, "bounds,bound"},
        {Kind::discrete,
         "generals,general,gen,integers,integer,int,binaries,binary,bin,"
         "semi-continuous,semis,semi,sos"},
        {Kind::end, "end"}};
    const std::string start = lower(first_line(text.substr(0, 32)));
    for (const auto& [kind, spellings] : keywords) {
        for (const std::string_view spelling : tokens(spellings, ",")) {
            if (const std::size_t length = keyword_length(start, spelling); length > 0) {
                return {kind, std::string(text.substr(0, length)), 0};
            }
        }
    }
    return {Kind::nothing, "", 0};
}

const LpToken& LpTokens::peek(std::size_t ahead) {
    while (waiting_.size() <= ahead) {
        read_token();
    }
    return waiting_[ahead];
}

LpToken LpTokens::take() {
    LpToken token = peek();
    waiting_.pop_front();
    last_taken_line_ = token.line;
    return token;
}

void LpTokens::skip_comments_and_space() {
    for (std::string_view text = source_.peek(); !text.empty(); text = source_.peek()) {
        if (text.front() == '\\') {
            constexpr std::string_view of_glpk = "\\* constant term = ";
            const std::string_view comment = source_.take_line().value_or("");
            if (comment.starts_with(of_glpk)) {
                const std::string_view rest = comment.substr(of_glpk.size());
                constant_in_comment_ = rest.substr(0, rest.find(' '));
            }
        } else if (is_blank(text.front()) || text.front() == '\n' || text.front() == '\x1A') {
            source_.skip(1);
        } else {
            return;
        }
    }
}

void LpTokens::read_token() {
    skip_comments_and_space();
    const std::string_view text =
        first_line(source_.peek(longest_word + 1).substr(0, longest_word + 1));
    if (text.empty()) {
        waiting_.push_back({Kind::nothing, "", std::max<std::size_t>(last_line_, 1)});
        return;
    }
    const std::size_t previous_line = std::exchange(last_line_, source_.line());
    // Within a line, a word is a keyword only where it could not be a variable.
    const bool may_open = previous_line != last_line_ || after_operand_ ||
                          (last_kind_ != Kind::sign && last_kind_ != Kind::relation &&
                           (text.starts_with("s.t.") || lower(text.substr(0, 8)) == "subject " ||
                            lower(text.substr(0, 5)) == "such "));
    auto [token, length] =
        may_open && is_letter(text.front()) ? heading_at(text, previous_line == 0) : Match();
    if (length == 0) {
        std::tie(token, length) = word_at(text, last_line_);
    }
    if (length > longest_word) {
        throw InputError(last_line_, fmt::format("{} is longer than the limit of {} characters",
                                                 excerpt(text), longest_word));
    }
    token.line = last_line_;
    after_operand_ = token.kind == Kind::name || (token.kind == Kind::number && after_relation_);
    after_relation_ = token.kind == Kind::relation || (token.kind == Kind::sign && after_relation_);
    last_kind_ = token.kind;
    source_.skip(length);
    waiting_.push_back(std::move(token));
}

}  // namespace hullbook::io
