// Precompiled for every entry. The templates that `warm_up` uses are compiled with it, once.
#include "support/worker/worker.hpp"

namespace hullbook_prelude {

template <typename... Types>
void echo(std::string& bytes, std::string_view view) {
    (wire::put(bytes, wire::take<Types>(view)), ...);
}

inline void warm_up(std::string& bytes) {
    echo<std::vector<exercise::Handle>, std::vector<hullbook::Point2>,
         std::vector<hullbook::Point3>, std::vector<hullbook::Index>,
         std::vector<std::vector<double>>>(bytes, bytes);
}

}  // namespace hullbook_prelude
