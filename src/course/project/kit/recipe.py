"""The commands with which the browser compiles and links an answer.

They are those of the compiler proper, not of its driver, which refuses -fsanitize=address for WASI.
The engine fills in the words in braces.
"""

TARGET = "wasm32-wasip1"
INCLUDES = ("include/c++/v1", f"include/{TARGET}", "include")
LIBRARIES = (f"lib/{TARGET}/libc++.a", f"lib/{TARGET}/libc++abi.a",
             f"lib/{TARGET}/libc-printscan-long-double.a", f"lib/{TARGET}/libc.a",
             "lib/wasm32-unknown-wasip1/libclang_rt.builtins.a")
COMMAND_START = f"lib/{TARGET}/crt1-command.o"
REACTOR_START = f"lib/{TARGET}/crt1-reactor.o"

# The worker's memory: its stack, a map with a byte for every 8 bytes, and then all the rest.
STACK_BYTES = 8 << 20
MEMORY_BYTES = 768 << 20
# malloc grows a module's memory a page at a time, and V8 collects its garbage at each step. Pages
# that are there from the start cost nothing until they are touched.
ROOMY_HEAP = f"--initial-heap={96 << 20}"

_UNDEFINED = ("array-bounds,bool,builtin,enum,float-cast-overflow,integer-divide-by-zero,null,"
              "return,shift-exponent,signed-integer-overflow,unreachable,vla-bound")
_WRAPPED = ("malloc", "calloc", "realloc", "aligned_alloc", "posix_memalign", "free", "read",
            "write", "abort", "__assert_fail")

_CLANG = [
    "clang++", "-cc1", "-triple", "wasm32-unknown-wasip1", "-disable-free",
    "-mrelocation-model", "static", "-mconstructor-aliases", "-fvisibility=hidden",
    "-resource-dir", "/usr", "-fgnuc-version=4.2.1", "-fdeprecated-macro", "-ferror-limit", "19",
    *(word for folder in ("include/c++/v1", "include", f"include/{TARGET}")
      for word in ("-internal-isystem", f"/usr/{folder}")),
    "-std=c++20", "-O0", "-ffp-contract=off", "-fcxx-exceptions", "-fexceptions",
    "-Wall", "-Wextra", "-Wno-unused-parameter", "-disable-llvm-verifier", "-discard-value-names",
    "-debug-info-kind=line-tables-only", "-dwarf-version=4", "-fdebug-compilation-dir=.",
    f"-fsanitize=address,{_UNDEFINED}", "-fsanitize-address-use-after-scope",
    "-fsanitize-address-use-after-return=never", "-fno-sanitize-address-use-odr-indicator",
    "-mllvm", f"-asan-mapping-offset={STACK_BYTES}",
    "-mllvm", "-asan-instrumentation-with-call-threshold=0",
    # A call in every basic block, which is how an endless loop is stopped.
    "-fsanitize-coverage-type=2", "-fsanitize-coverage-trace-pc", "-fsanitize-coverage-no-prune",
    "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_FAST",
    # So that an answer does not lean on an #include that the instructor's library may not make.
    "-D_LIBCPP_REMOVE_TRANSITIVE_INCLUDES",
    "-Dmain=students_own_main", "-Iexercises", "-Isrc",
]
PRELUDE = "prelude.hpp"
PRECOMPILE = [*_CLANG, "-emit-pch", "-fno-pch-timestamp", "-fpch-instantiate-templates",
              "-fmodules-codegen", "-x", "c++-header", PRELUDE, "-o", "-"]
COMPILE_PRELUDE = [*_CLANG, "-emit-obj", "-x", "precompiled-header", "prelude.pch", "-o", "-"]
COMPILE = [*_CLANG, "-emit-obj", "-include-pch", "prelude.pch", "-fno-validate-pch",
           "{flags}", "-x", "c++", "{source}", "-o", "-"]
# The answer comes first, so that its checked copies of templates are the ones that get linked.
LINK = [
    "wasm-ld", "--entry=_initialize", "--export=__stack_pointer", "--stack-first",
    "-z", f"stack-size={STACK_BYTES}", f"--global-base={STACK_BYTES + MEMORY_BYTES // 8}",
    f"--max-memory={MEMORY_BYTES}", ROOMY_HEAP, *(f"--wrap={name}" for name in _WRAPPED),
    f"/usr/{REACTOR_START}", "answer.o", "prelude.o", "entry.o", "worker.o",
    "--start-lib", "{library}", "--end-lib", *(f"/usr/{name}" for name in LIBRARIES), "-o", "-",
]
