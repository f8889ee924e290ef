"""The measures find the mistakes that they are there for."""

import pytest

from ws28xx_sim.cache import BuildError

from . import measures
from .image import Image

PRELUDE = """
#include <esp_attr.h>
extern "C" void use(char *);
#define FRAME(bytes) char buffer[bytes]; use(buffer)
#define APART [[gnu::noipa]]
"""


@pytest.fixture
def compiled(tmp_path):
    def image_of(code):
        source = tmp_path / "mistake.cpp"
        source.write_text(PRELUDE + code)
        return Image("mistake", [source])

    return image_of


@pytest.mark.parametrize(("exact", "plain"), [("uint32_t", "size_t"), ("int32_t", "int")])
def test_types_that_differ_on_an_esp32_differ_here(compiled, exact, plain):
    includes = "#include <algorithm>\n#include <cstdint>\n"
    code = f"{includes}int f({exact} a, {plain} b) {{ return std::max(a, b); }}"
    with pytest.raises(BuildError, match="no matching function"):
        compiled(code)


@pytest.mark.parametrize(
    ("code", "found"),
    [
        ("APART int f() { return 1; } IRAM_ATTR int isr() { return f() + 1; }", "f()"),
        ("APART int f() { return 1; } IRAM_ATTR int isr() { return f(); }", "f()"),
        ("const int T[] = {3, 1, 4}; IRAM_ATTR int isr(int n) { return T[n]; }", "T"),
        ("IRAM_ATTR long long isr(long long a, long long b) { return a / b; }", "__divdi3"),
        ("struct S { char s[999]; }; IRAM_ATTR void isr(S &a, S &b) { a = b; }", "memcpy"),
    ],
    ids=["call", "tail call", "table", "division", "copy"],
)
def test_what_an_interrupt_takes_from_flash_is_found(compiled, code, found):
    assert measures.references_out_of_iram(compiled(code)) == {found}


def test_an_interrupt_may_call_what_is_in_iram(compiled):
    code = "APART IRAM_ATTR int f() { return 1; } IRAM_ATTR int isr() { return f() + 1; }"
    assert measures.references_out_of_iram(compiled(code)) == set()


def test_a_table_counts_as_flash_and_a_buffer_as_ram(compiled):
    image = compiled("extern const char T[5000] = {1}; char zeroed[3000], filled[400] = {1};")
    # The first values of `filled` are in flash too.
    assert (measures.flash_bytes(image), measures.static_ram_bytes(image)) == (5400, 3400)


@pytest.mark.parametrize(
    "code",
    [
        "APART void g() { FRAME(5000); } void f() { FRAME(1000); g(); }",
        "void g() { FRAME(5000); } auto *p = g; void f() { FRAME(1000); p(); }",
        """struct A { virtual void g(A &); virtual void h(); };
           void A::h() { FRAME(3000); }
           void A::g(A &a) { FRAME(2000); a.h(); }
           void f(A &a) { FRAME(1000); a.g(a); }""",
    ],
    ids=["by name", "by pointer", "virtual twice"],
)
def test_the_frames_of_a_chain_of_calls_add_up(compiled, code):
    assert 6000 <= measures.deepest_stack(compiled(code)).size < 6200


@pytest.mark.parametrize(
    "code",
    [
        "void f(int n) { FRAME(n); }",
        "void f(int n) { if (n) f(n - 1); use(nullptr); }",
        "void g(); APART void f() { g(); use(nullptr); } APART void g() { f(); use(nullptr); }",
    ],
    ids=["array of any size", "recursion", "mutual recursion"],
)
def test_a_stack_with_no_bound_is_refused(compiled, code):
    with pytest.raises(measures.UnboundedStackError):
        measures.deepest_stack(compiled(code))
