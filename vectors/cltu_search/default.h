/* Reference vectors for: spacelink hdl cltu_search */
#ifndef SPACELINK_CLTU_SEARCH_DEFAULT_H
#define SPACELINK_CLTU_SEARCH_DEFAULT_H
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

static const uint8_t spacelink_cltu_search_default_0_in_data[] = {
235,144,235,144,
0};
static const spacelink_packet spacelink_cltu_search_default_0_in[] = {
{"", 32, spacelink_cltu_search_default_0_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_cltu_search_default_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_cltu_search_default_0_out_data[] = {
235,144,235,144,
0};
static const spacelink_packet spacelink_cltu_search_default_0_out[] = {
{"", 32, spacelink_cltu_search_default_0_out_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_cltu_search_default_1_in_data[] = {
20,111,93,114,8,
0};
static const spacelink_packet spacelink_cltu_search_default_1_in[] = {
{"", 38, spacelink_cltu_search_default_1_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_cltu_search_default_1_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_cltu_search_default_1_out_data[] = {
20,111,93,114,8,
0};
static const spacelink_packet spacelink_cltu_search_default_1_out[] = {
{"", 38, spacelink_cltu_search_default_1_out_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_cltu_search_default_2_in_data[] = {
107,144,89,70,245,171,144,85,70,245,203,144,83,70,245,251,144,80,70,245,227,144,81,198,245,239,144,81,6,245,233,144,
81,102,245,234,144,81,86,245,235,16,81,78,245,235,208,81,66,245,235,176,81,68,245,235,128,81,71,245,235,152,81,70,
117,235,148,81,70,181,235,146,81,70,213,235,145,81,70,229,
0};
static const spacelink_packet spacelink_cltu_search_default_2_in[] = {
{"", 640, spacelink_cltu_search_default_2_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_cltu_search_default_2_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_cltu_search_default_2_out_data[] = {
107,144,89,70,245,171,144,85,70,245,203,144,83,70,245,251,144,80,70,245,227,144,81,198,245,239,144,81,6,245,233,144,
81,102,245,234,144,81,86,245,235,16,81,78,245,235,208,81,66,245,235,176,81,68,245,235,128,81,71,245,235,152,81,70,
117,235,148,81,70,181,235,146,81,70,213,235,145,81,70,229,
0};
static const spacelink_packet spacelink_cltu_search_default_2_out[] = {
{"", 640, spacelink_cltu_search_default_2_out_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_cltu_search_default_3_in_data[] = {
43,144,93,70,245,105,144,89,102,245,203,16,83,78,245,107,176,89,68,245,239,128,81,7,245,235,216,81,66,117,235,156,
81,70,53,107,145,89,70,229,
0};
static const spacelink_packet spacelink_cltu_search_default_3_in[] = {
{"", 320, spacelink_cltu_search_default_3_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_cltu_search_default_3_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_cltu_search_default_3_out_data[] = {
43,144,93,70,245,105,144,89,102,245,203,16,83,78,245,107,176,89,68,245,239,128,81,7,245,235,216,81,66,117,235,156,
81,70,53,107,145,89,70,229,
0};
static const spacelink_packet spacelink_cltu_search_default_3_out[] = {
{"", 320, spacelink_cltu_search_default_3_out_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_cltu_search_default_4_in_data[] = {
128,215,32,235,144,235,144,0,
0};
static const spacelink_packet spacelink_cltu_search_default_4_in[] = {
{"", 1, spacelink_cltu_search_default_4_in_data + 0},
{"", 15, spacelink_cltu_search_default_4_in_data + 1},
{"", 8, spacelink_cltu_search_default_4_in_data + 3},
{"", 8, spacelink_cltu_search_default_4_in_data + 4},
{"", 15, spacelink_cltu_search_default_4_in_data + 5},
{"", 1, spacelink_cltu_search_default_4_in_data + 7},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_cltu_search_default_4_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_cltu_search_default_4_out_data[] = {
235,144,235,144,235,144,
0};
static const spacelink_packet spacelink_cltu_search_default_4_out[] = {
{"", 48, spacelink_cltu_search_default_4_out_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_cltu_search_default_5_in_data[] = {
116,194,167,55,241,42,94,208,85,209,1,52,139,202,144,145,143,253,69,67,77,168,62,67,13,250,227,172,20,236,39,214,
0};
static const spacelink_packet spacelink_cltu_search_default_5_in[] = {
{"", 256, spacelink_cltu_search_default_5_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_cltu_search_default_5_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_cltu_search_default_5_out_data[] = {
116,194,167,55,241,42,94,208,85,209,1,52,139,202,144,145,143,253,69,67,77,168,62,67,13,250,227,172,20,236,39,214,
0};
static const spacelink_packet spacelink_cltu_search_default_5_out[] = {
{"", 256, spacelink_cltu_search_default_5_out_data + 0},
{NULL, 0, NULL}};

#define SPACELINK_CLTU_SEARCH_DEFAULT_CASES 6
static const spacelink_case spacelink_cltu_search_default[6] = {
{"exact", spacelink_cltu_search_default_0_in, spacelink_cltu_search_default_0_stages, spacelink_cltu_search_default_0_out,
 "[{\"position\":0,\"inverted\":false},{\"position\":16,\"inverted\":false}]"},
{"inverted", spacelink_cltu_search_default_1_in, spacelink_cltu_search_default_1_stages, spacelink_cltu_search_default_1_out,
 "[{\"position\":0,\"inverted\":true},{\"position\":19,\"inverted\":false}]"},
{"one_error", spacelink_cltu_search_default_2_in, spacelink_cltu_search_default_2_stages, spacelink_cltu_search_default_2_out,
 "[{\"position\":0,\"inverted\":false},{\"position\":20,\"inverted\":true},{\"position\":40,\"inverted\":false},{\"position\":60,\"inverted\":true},{\"position\":80,\"inverted\":false},{\"position\":100,\"inverted\":true},{\"position\":120,\"inverted\":false},{\"position\":140,\"inverted\":true},{\"position\":160,\"inverted\":false},{\"position\":180,\"inverted\":true},{\"position\":200,\"inverted\":false},{\"position\":220,\"inverted\":true},{\"position\":240,\"inverted\":false},{\"position\":260,\"inverted\":true},{\"position\":280,\"inverted\":false},{\"position\":300,\"inverted\":true},{\"position\":320,\"inverted\":false},{\"position\":340,\"inverted\":true},{\"position\":360,\"inverted\":false},{\"position\":380,\"inverted\":true},{\"position\":400,\"inverted\":false},{\"position\":420,\"inverted\":true},{\"position\":440,\"inverted\":false},{\"position\":460,\"inverted\":true},{\"position\":480,\"inverted\":false},{\"position\":500,\"inverted\":true},{\"position\":520,\"inverted\":false},{\"position\":540,\"inverted\":true},{\"position\":560,\"inverted\":false},{\"position\":580,\"inverted\":true},{\"position\":600,\"inverted\":false},{\"position\":620,\"inverted\":true}]"},
{"two_errors", spacelink_cltu_search_default_3_in, spacelink_cltu_search_default_3_stages, spacelink_cltu_search_default_3_out,
 "[]"},
{"channel_lost_inside", spacelink_cltu_search_default_4_in, spacelink_cltu_search_default_4_stages, spacelink_cltu_search_default_4_out,
 "[]"},
{"random", spacelink_cltu_search_default_5_in, spacelink_cltu_search_default_5_stages, spacelink_cltu_search_default_5_out,
 "[]"},
};
#endif
