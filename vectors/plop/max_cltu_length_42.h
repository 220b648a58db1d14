/* Reference vectors for: spacelink hdl plop --max-cltu-length 42 --plop 2 */
#ifndef SPACELINK_PLOP_MAX_CLTU_LENGTH_42_H
#define SPACELINK_PLOP_MAX_CLTU_LENGTH_42_H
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

static const uint8_t spacelink_plop_max_cltu_length_42_0_in_data[] = {
178,42,92,148,185,252,104,68,119,150,195,248,175,220,103,108,215,132,39,55,124,241,245,239,161,143,233,72,186,16,115,61,
7,133,165,56,181,209,36,116,38,225,232,49,250,92,99,136,114,252,245,11,133,247,79,34,228,6,196,32,85,28,176,248,
209,194,94,129,184,127,135,231,132,62,171,75,74,26,213,241,235,181,107,198,130,97,227,141,86,91,120,253,66,36,98,117,
133,3,10,102,45,98,185,215,158,211,42,237,220,55,239,234,22,103,240,154,219,46,22,197,222,76,159,16,118,130,62,61,
20,239,244,3,57,241,77,130,196,114,27,98,254,89,40,183,149,51,163,236,93,90,111,202,30,103,129,66,43,38,191,143,
1,245,151,58,16,33,161,45,218,227,42,106,237,200,154,112,171,149,127,80,254,234,
0};
static const spacelink_packet spacelink_plop_max_cltu_length_42_0_in[] = {
{"", 344, spacelink_plop_max_cltu_length_42_0_in_data + 0},
{"", 208, spacelink_plop_max_cltu_length_42_0_in_data + 43},
{"", 360, spacelink_plop_max_cltu_length_42_0_in_data + 69},
{"", 336, spacelink_plop_max_cltu_length_42_0_in_data + 114},
{"", 208, spacelink_plop_max_cltu_length_42_0_in_data + 156},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_plop_max_cltu_length_42_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_plop_max_cltu_length_42_0_out_data[] = {
85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,49,250,92,99,136,114,252,245,11,133,247,79,34,228,6,196,
32,85,28,176,248,209,194,94,129,184,85,240,154,219,46,22,197,222,76,159,16,118,130,62,61,20,239,244,3,57,241,77,
130,196,114,27,98,254,89,40,183,149,51,163,236,93,90,111,202,30,103,129,66,85,43,38,191,143,1,245,151,58,16,33,
161,45,218,227,42,106,237,200,154,112,171,149,127,80,254,234,85,
0};
static const spacelink_packet spacelink_plop_max_cltu_length_42_0_out[] = {
{"", 344, spacelink_plop_max_cltu_length_42_0_out_data + 0},
{"", 344, spacelink_plop_max_cltu_length_42_0_out_data + 43},
{"", 216, spacelink_plop_max_cltu_length_42_0_out_data + 86},
{NULL, 0, NULL}};

#define SPACELINK_PLOP_MAX_CLTU_LENGTH_42_CASES 1
static const spacelink_case spacelink_plop_max_cltu_length_42[1] = {
{"longest_and_too_long", spacelink_plop_max_cltu_length_42_0_in, spacelink_plop_max_cltu_length_42_0_stages, spacelink_plop_max_cltu_length_42_0_out,
 "[{\"length_error\":true},{\"length_error\":false},{\"length_error\":true},{\"length_error\":false},{\"length_error\":false}]"},
};
#endif
