find_package(rapidcheck REQUIRED)
find_package(nlohmann_json REQUIRED)

telar_tests(property_tests USES telar_osc rapidcheck nlohmann_json::nlohmann_json)
