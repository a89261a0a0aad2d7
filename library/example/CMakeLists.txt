cmake_minimum_required(VERSION 3.22)
project(ring LANGUAGES CXX)

find_package(Telar 0.1 REQUIRED)
add_executable(ring ring.cpp)
target_link_libraries(ring PRIVATE Telar::Telar)
