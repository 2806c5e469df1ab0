// Precompiled for every grader. The templates that `warm_up` uses are compiled with it, once.
#include <bit>
#include <numeric>

#include "support/grading/grading.hpp"

namespace hullbook_prelude {

template <typename T>
void use_vector(const T& item) {
    std::vector<T> list{item};
    std::vector<T> copy = list;
    list = std::vector<T>(1, item);
    list = std::vector<T>(copy.begin(), copy.end());
    list = copy;
    list = {item};
    list.reserve(2);
    list.push_back(item);
    list.push_back(T(item));
    list.insert(list.end(), copy.begin(), copy.end());
    list.insert(list.begin(), item);
    list.erase(list.begin());
    list.erase(list.begin(), list.end());
    std::reverse(list.begin(), list.end());
    std::rotate(list.begin(), list.begin(), list.end());
}

template <typename T>
void send_vector(std::string& bytes, std::string_view view) {
    use_vector(T());
    std::vector<T> list(1);
    list.resize(2);
    wire::put(bytes, wire::take<std::vector<T>>(view));
}

inline void warm_up(std::string& bytes, const grading::Case& input) {
    send_vector<grading::Handle>(bytes, bytes);
    send_vector<grading::Point2>(bytes, bytes);
    send_vector<hullbook::Point3>(bytes, bytes);
    send_vector<grading::Index>(bytes, bytes);
    send_vector<double>(bytes, bytes);
    send_vector<std::vector<double>>(bytes, bytes);
    use_vector(input);
    use_vector(input.parts[0]);
    std::vector<grading::Index> order;
    std::sort(order.begin(), order.end());
    bytes = "" + bytes + "" + std::string(bytes) + bytes;
    const grading::Verdict verdict = grading::Mistake{bytes};
}

}  // namespace hullbook_prelude
