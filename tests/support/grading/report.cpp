// Written without a JSON library, because students need not install one.
#include "support/grading/report.hpp"

#include <cmath>

namespace grading {

std::string json_string(std::string_view text) {
    constexpr std::string_view hex = "0123456789abcdef";
    std::string json = "\"";
    for (const char letter : text) {
        const auto byte = static_cast<unsigned char>(letter);
        if (byte < ' ' || byte > '~' || letter == '"' || letter == '\\') {
            json.append("\\u00").append({hex[byte / 16], hex[byte % 16]});
        } else {
            json += letter;
        }
    }
    return json + '"';
}

namespace {

/// Numbers go as strings, which keeps -0, and NaN from a student's answer.
std::string json_parts(const std::vector<Part>& parts) {
    std::string json = "[";
    for (const Part& part : parts) {
        json += json.size() > 1 ? "," : "";
        json += "{\"name\":" + json_string(part.name) +
                ",\"shape\":" + json_string(part.shape.name) +
                ",\"width\":" + std::to_string(part.shape.width) +
                ",\"resizable\":" + (part.shape.resizable ? "true" : "false") + ",\"values\":[";
        for (Index i = 0; i < part.values.size(); ++i) {
            json.append(i > 0 ? "," : "").append(json_string(to_text(part.values[i])));
        }
        json += "]}";
    }
    return json + ']';
}

}  // namespace

std::string report_json(const std::optional<Finding>& finding, bool shrunk) {
    if (!finding) {
        return R"({"status":"passed"})";
    }
    const Mistake& mistake = finding->mistake;
    std::string cost;
    if (finding->cost) {
        cost = ",\"tests\":" + std::to_string(finding->cost->questions) +
               ",\"exact_operations\":" + std::to_string(finding->cost->exact_operations);
    }
    return "{\"status\":" + json_string(finding->kind) + cost +
           ",\"example\":" + (finding->input.example ? "true" : "false") +
           ",\"words\":" + json_string(mistake.words) +
           ",\"shrunk\":" + (shrunk ? "true" : "false") +
           ",\"output\":" + json_string(finding->output) +
           ",\"input\":" + json_parts(finding->input.parts) +
           ",\"received\":" + json_parts(finding->received) +
           ",\"yours\":" + json_parts(mistake.yours) +
           ",\"expected\":" + json_parts(mistake.expected) +
           ",\"evidence\":" + json_parts(mistake.evidence) + "}";
}

std::string forms_json(const Cases& cases) {
    std::string forms;
    for (const Case& input : cases) {
        forms.append(forms.empty() ? "" : ",").append(json_parts(input.parts));
    }
    return "{\"forms\":[" + forms + "]}";
}

}  // namespace grading
