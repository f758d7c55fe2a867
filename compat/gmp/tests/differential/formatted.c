/* Streams, and the families of printf and scanf. */
#include <obstack.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "differential.h"

#define obstack_chunk_alloc malloc
#define obstack_chunk_free free
#define ANY_OF(...) ((const char *[]){__VA_ARGS__}[below(sizeof(const char *[]){__VA_ARGS__} / sizeof(char *))])

static bool has(const char *part) { return strstr(function, part); }

static Fraction *any_fraction(void) {
  Fraction *x = temporary(sizeof *x);
  Integer under = one_in(3) ? compute("z_set_ui", 1, 0) : common_factor();
  under.size = length(&under);
  set_up(&x->numerator, any_integer()), set_up(&x->denominator, under);
  return x;
}

static void finish_fraction(Fraction *x) { finish(&x->numerator), finish(&x->denominator); }

/* The top limbs of a float that was read may differ by one in the last place. */
static void note_roughly(Float *x) {
  char text[64];
  REFERENCE("_snprintf", W(text), sizeof text, W("%.14Fe"), W(x));
  note_string("float", text);
}

static void output(const char *unused) {
  char *text;
  size_t size;
  FILE *stream = open_memstream(&text, &size), *usual = stdout;
  Word given = one_in(4) ? 0 : W(stream), base = one_in(4) ? -2 - below(35) : 2 + below(61), count = digit_count(base);
  Fraction *x = any_fraction();
  Float *y = printable_float();
  /* In a negative base, GMP marks the exponent with an `e` that may be a digit, and miscounts "all". */
  if (has("f_") && (int)base < 0 && ((int)base < -10 || !count)) base = -base;
  note_float(y), note("base", base), note("count", count);
  stdout = stream;
  note("bytes", has("raw") ? CALL(given, W(x)) : has("f_") ? CALL(given, base, count, W(y)) : CALL(given, base, W(x)));
  stdout = usual;
  fclose(stream), note_bytes("text", text, size), free(text), finish_fraction(x);
}

static void input(const char *unused) {
  int base = has("f_") ? 2 + below(35) : one_in(2) ? 0 : 2 + below(61);
  char *first = has("f_") ? any_float_text(base) : any_number_text(base), *second = any_number_text(base);
  char *text = temporary(strlen(first) + strlen(second) + 9);
  size_t size = sprintf(text, "%s%s%s%s", ANY_OF("", " \n"), first, has("f_") ? " " : ANY_OF("/", "/", " ", ""), second);
  if (has("raw")) {
    int32_t stated = below(size + 3), header = __builtin_bswap32(one_in(2) ? stated : -stated);
    /* GMP would allocate all that an absurd size states. */
    if (one_in(9)) header = __builtin_bswap32(is_ours ? INT32_MIN + (stated & 1) : stated + 9999);
    memcpy(text, &header, sizeof header), memset(text + 4, 0, below(3));
  }
  if (!has("raw")) note_string("text", text), note("base", base);
  FILE *stream = fmemopen(text, size, "r"), *usual = stdin;
  Fraction *x = any_fraction();
  Float *y = printable_float();
  stdin = stream;
  size_t bytes = CALL(has("f_") ? W(y) : W(x), one_in(4) ? 0 : W(stream), base);
  stdin = usual, note("bytes", bytes);
  if (bytes) note("position", ftell(stream)), note_roughly(y), finish_fraction(x);
  else CALL_OTHER("q_clear", W(x));
  fclose(stream);
}

/* Calls the function under test with the `count` arguments that precede its format, the format and the rest. */
static int with_list(size_t count, const Word *first, const char *format, ...) {
  va_list rest;
  va_start(rest, format);
  void *address = symbol(is_ours, function);
  int result = count == 0   ? ((int (*)(const char *, va_list))address)(format, rest)
               : count == 1 ? ((int (*)(Word, const char *, va_list))address)(first[0], format, rest)
                            : ((int (*)(Word, Word, const char *, va_list))address)(first[0], first[1], format, rest);
  va_end(rest);
  return result;
}

/* The doubles travel apart from the words, so they may come at any place in the format. */
static int call_with_format(size_t count, const Word *first, const char *format, const Word *a) {
#define REST format, a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], 1.5, -2e-7, 3e30
  int (*direct)(Word, ...) = symbol(is_ours, function);
  if (has("_v")) return with_list(count, first, REST);
  return count == 0 ? ((int (*)(const char *, ...))symbol(is_ours, function))(REST) : count == 1 ? direct(first[0], REST) : direct(first[0], first[1], REST);
}

/* A conversion and a float for this precision, or for all digits if it is negative. */
static const char *float_conversion(long precision, Float **x) {
  /* With an empty precision, GMP's `g` counts hundreds of digits as significant. */
  const char *letter = precision >= 0 && one_in(3) ? ANY_OF("g", "G") : ANY_OF("f", "f", "e", "E", "a", "A");
  char digits[64];
  long whole;
  REFERENCE("f_get_str", W(digits), W(&whole), 10, sizeof digits - 2, W(*x = printable_float()));
  long count = precision + (*letter == 'f' ? whole : strchr("eE", *letter) != NULL);
  bool is_sure = precision < 0 || rounds_surely(count, strchr("aA", *letter) ? 16 : 10);
  /* GMP rounds twice, so it may take a near tie for a tie. */
  is_sure &= !strstr(digits, "499") && !strstr(digits, "500");
  return is_sure ? letter : float_conversion(precision, x);
}

static void print(const char *unused) {
  char format[200] = "", *end = format;
  Word arguments[16] = {0}, *next = arguments, counts[2] = {0};
  Fraction *x = any_fraction(), *counted = any_fraction();
  for (Word parts = 1 + below(2); parts; parts--) {
    /* GMP pads on the right with zeros if it is told both to pad there and to use zeros. */
    bool is_left = one_in(4);
    end += sprintf(end, "%s%%%s%s%s", ANY_OF("", "a ", "%%"), ANY_OF("", "", "#"), ANY_OF("", "", "+", " "), is_left ? "-" : ANY_OF("", "0"));
    if (one_in(4)) *end++ = '*', *next++ = is_left ? below(60) - 30 : below(30);
    else end = stpcpy(end, ANY_OF("", "", "1", "9", "45"));
    const char *point = one_in(5) ? ".*" : ANY_OF("", "", ".", ".0", ".1", ".3", ".25");
    long precision = !*point ? 6 : !point[1] ? -1 : point[1] == '*' ? (long)(*next++ = below(30)) : atol(point + 1);
    end = stpcpy(end, point);
    Float *real;
    const char *integer = ANY_OF("d", "i", "o", "x", "X");
    switch (below(9)) {
      case 0: end += sprintf(end, "Z%s", integer), *next++ = W(x); break;
      /* The manual leaves the precision of a fraction undefined. */
      case 1: end += sprintf(end, "%s%s", strchr(strrchr(format, '%'), '.') ? "Z" : "Q", integer), *next++ = W(x); break;
      case 2: end += sprintf(end, "N%s", integer), *next++ = W(x->numerator.data), *next++ = x->numerator.size; break;
      case 3: end += sprintf(end, "%s%s", ANY_OF("", "h", "hh", "l", "ll", "z", "j", "t", "M"), integer), *next++ = any_limb(); break;
      case 4: end = stpcpy(end, one_in(2) ? (*next++ = W("text"), "s") : ANY_OF("f", "e", "g", "a")); break;
      default:
        end += sprintf(end, "F%s", float_conversion(precision, &real));
        note_float(real), *next++ = W(real);
    }
  }
  if (one_in(3)) strcpy(end, ANY_OF("%n", "%ln", "%hhn", "%hn", "%Nn")), *next++ = W(counts), *next++ = 2;
  else if (one_in(3)) strcpy(end, ANY_OF("%Zn", "%Qn")), *next++ = W(counted);
  note_string("format", format);
  char *text = NULL;
  size_t size = has("snprintf") ? below(50) : 20000;
  int result;
  if (has("obstack")) {
    struct obstack stack;
    obstack_init(&stack);
    result = call_with_format(1, (Word[]){W(&stack)}, format, arguments);
    note_bytes("text", obstack_base(&stack), obstack_object_size(&stack)), obstack_free(&stack, NULL);
  } else if (has("asprintf")) {
    result = call_with_format(1, (Word[]){W(&text)}, format, arguments);
    note_string("text", text), release(text, result + 1);
  } else if (has("sprintf") || has("snprintf")) {
    result = call_with_format(1 + has("snprintf"), (Word[]){W(text = temporary(size)), size}, format, arguments);
    if (size) note_string("text", text);
  } else {
    FILE *usual = stdout;
    stdout = open_memstream(&text, &size);
    result = call_with_format(has("fprintf"), (Word[]){W(stdout)}, format, arguments);
    fclose(stdout), stdout = usual, note_string("text", text), free(text);
  }
  note("result", result), note_limbs("counts", counts, 2), finish_fraction(x), finish_fraction(counted);
}

/* `print` avoids the digits that GMP rounds wrongly, such as the 19th of 390 / 2^72. So here the reference
 * is exact: `n / 2^k` has the digits of `n 5^k`. */
static void last_digit(const char *unused) {
  bool is_known = one_in(20);
  Word n = is_known ? 390 + 2 * below(2) : 1 + below(one_in(2) ? 1000 : 1ul << 60), k = is_known ? 72 : below(90);
  int places = is_known ? 18 : 1 + below(25);
  char text[200], digits[120];
  if (is_ours) {
    Float x;
    CALL_OTHER("f_init2", W(&x), 128), CALL_OTHER("f_set_ui", W(&x), n), CALL_OTHER("f_div_2exp", W(&x), W(&x), k);
    ((int (*)(char *, size_t, const char *, ...))symbol(true, function))(text, sizeof text, "%.*Fe", places, &x);
    CALL_OTHER("f_clear", W(&x));
  } else {
    Integer whole, half;
    REFERENCE("z_init", W(&whole)), REFERENCE("z_init", W(&half));
    /* The further factor 10^30 leaves digits to round off. */
    REFERENCE("z_ui_pow_ui", W(&whole), 5, k + 30), REFERENCE("z_mul_2exp", W(&whole), W(&whole), 30);
    REFERENCE("z_mul_ui", W(&whole), W(&whole), n), REFERENCE("z_get_str", W(digits), 10, W(&whole));
    REFERENCE("z_ui_pow_ui", W(&half), 10, strlen(digits) - places - 2), REFERENCE("z_addmul_ui", W(&whole), W(&half), 5);
    REFERENCE("z_get_str", W(digits), 10, W(&whole));
    sprintf(text, "%c.%.*se%+03d", *digits, places, digits + 1, (int)(strlen(digits) - 31 - k));
    REFERENCE("z_clear", W(&whole)), REFERENCE("z_clear", W(&half));
  }
  note("n", n), note("k", k), note_string("text", text);
}

static void scan(const char *unused) {
  char format[200] = "", *end = format, text[400] = "", *text_end = text;
  Word arguments[16] = {0}, *next = arguments, (*words)[64] = memset(temporary(3 * sizeof *words), 0, 3 * sizeof *words);
  /* GMP counts a float as read even if its width ends before the exponent has a digit. */
  bool has_widths = one_in(2);
  Fraction *fractions[3];
  Float *floats[3];
  for (int i = 0; i < 3; i++) fractions[i] = any_fraction(), floats[i] = printable_float();
  for (Word part = 0, parts = 1 + below(3); part < parts; part++) {
    const char *literal = ANY_OF("", "", " ", ",", "%%");
    bool stores = !one_in(5);
    end += sprintf(end, "%s%%%s%s", literal, stores ? "" : "*", has_widths ? ANY_OF("", "1", "2", "3", "7") : "");
    Word kind = below(6), place = kind < 2 ? W(fractions[part]) : kind < 4 ? W(floats[part]) : W(words[part]);
    if (kind < 2) end += sprintf(end, "%s%s", kind ? "Q" : "Z", ANY_OF("d", "i", "i", "o", "u", "x", "X"));
    else if (kind < 4) end += sprintf(end, "F%s", ANY_OF("f", "e", "E", "g", "G"));
    else end = stpcpy(end, ANY_OF("d", "lx", "hi", "s", "c", "lf", "[0-9]", "[^],]", "n", "ln"));
    if (stores) *next++ = place;
    text_end = stpcpy(text_end, one_in(12) ? "" : literal + (*literal == '%'));
    text_end += sprintf(text_end, "%s%s%s", ANY_OF("", " "), ANY_OF("", "", "-", "+"), ANY_OF("", "", "0", "0x", "0X"));
    for (Word pieces = below(5); pieces; pieces--)
      text_end = stpcpy(text_end, !has_widths && one_in(3) ? ANY_OF("e", "e-2 ", "E+1 ", "p3 ")
                                                           : ANY_OF("1", "7", "0", "25", "9", "f", ".", ".5", "/", "/0x", "/3", " "));
  }
  note_string("format", format), note_string("text", text);
  FILE *usual = stdin;
  stdin = fmemopen(text, strlen(text), "r");
  int result = call_with_format(has("sscanf") || has("fscanf"), (Word[]){has("sscanf") ? W(text) : W(stdin)}, format, arguments);
  note("result", result), note("position", ftell(stdin));
  fclose(stdin), stdin = usual;
  for (int i = 0; i < 3; i++) note_roughly(floats[i]), note_limbs("words", words[i], 64), finish_fraction(fractions[i]);
}

const Case formatted_cases[] = {
    {"z_out_str q_out_str f_out_str z_out_raw", output, NULL, 18},
    {"z_inp_str q_inp_str f_inp_str z_inp_raw", input, NULL, 18},
    {"_printf _vprintf _fprintf _vfprintf _sprintf _vsprintf _snprintf _vsnprintf _asprintf _vasprintf "
     "_obstack_printf _obstack_vprintf", print, NULL, 3},
    {"_snprintf", last_digit, NULL, 1},
    {"_scanf _vscanf _fscanf _vfscanf _sscanf _vsscanf", scan, NULL, 2},
    {0},
};
