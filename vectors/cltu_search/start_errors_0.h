/* Reference vectors for: spacelink hdl cltu_search --start-errors 0 */
#ifndef SPACELINK_CLTU_SEARCH_START_ERRORS_0_H
#define SPACELINK_CLTU_SEARCH_START_ERRORS_0_H
#ifndef SPACELINK_VECTOR_TYPES
#define SPACELINK_VECTOR_TYPES
#include <stddef.h>
#include <stdint.h>
/* The first symbol is the MSB of data[0]. Only a stage has a name. */
typedef struct { const char *name; size_t bits; const uint8_t *data; } spacelink_packet;
/* Each list ends with an entry whose data is NULL. The verdicts are a JSON array. */
typedef struct {
    const char *name;
    const spacelink_packet *input, *stages, *output;
    const char *verdicts;
} spacelink_case;
#endif

static const uint8_t spacelink_cltu_search_start_errors_0_0_in_data[] = {
107,144,89,70,245,171,144,85,70,245,203,144,83,70,245,251,144,80,70,245,227,144,81,198,245,239,144,81,6,245,233,144,
81,102,245,234,144,81,86,245,235,16,81,78,245,235,208,81,66,245,235,176,81,68,245,235,128,81,71,245,235,152,81,70,
117,235,148,81,70,181,235,146,81,70,213,235,145,81,70,229,
0};
static const spacelink_packet spacelink_cltu_search_start_errors_0_0_in[] = {
{"", 640, spacelink_cltu_search_start_errors_0_0_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_cltu_search_start_errors_0_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_cltu_search_start_errors_0_0_out_data[] = {
107,144,89,70,245,171,144,85,70,245,203,144,83,70,245,251,144,80,70,245,227,144,81,198,245,239,144,81,6,245,233,144,
81,102,245,234,144,81,86,245,235,16,81,78,245,235,208,81,66,245,235,176,81,68,245,235,128,81,71,245,235,152,81,70,
117,235,148,81,70,181,235,146,81,70,213,235,145,81,70,229,
0};
static const spacelink_packet spacelink_cltu_search_start_errors_0_0_out[] = {
{"", 640, spacelink_cltu_search_start_errors_0_0_out_data + 0},
{NULL, 0, NULL}};

#define SPACELINK_CLTU_SEARCH_START_ERRORS_0_CASES 1
static const spacelink_case spacelink_cltu_search_start_errors_0[1] = {
{"one_error", spacelink_cltu_search_start_errors_0_0_in, spacelink_cltu_search_start_errors_0_0_stages, spacelink_cltu_search_start_errors_0_0_out,
 "[]"},
};
#endif
