/* Reference vectors for: spacelink hdl plop --plop 2 */
#ifndef SPACELINK_PLOP_DEFAULT_H
#define SPACELINK_PLOP_DEFAULT_H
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

static const uint8_t spacelink_plop_default_0_in_data[] = {
189,122,230,212,91,202,121,222,62,129,4,54,29,250,101,226,66,223,45,25,64,46,31,238,86,88,55,92,216,80,37,133,
111,31,57,175,82,112,101,52,15,140,219,221,230,136,236,172,33,157,134,41,253,198,178,163,136,110,246,232,36,235,52,217,
172,119,248,248,80,94,
0};
static const spacelink_packet spacelink_plop_default_0_in[] = {
{"", 208, spacelink_plop_default_0_in_data + 0},
{"", 144, spacelink_plop_default_0_in_data + 26},
{"", 208, spacelink_plop_default_0_in_data + 44},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_plop_default_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_plop_default_0_out_data[] = {
85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,189,122,230,212,91,202,121,222,62,129,4,54,29,250,101,226,
66,223,45,25,64,46,31,238,86,88,85,55,92,216,80,37,133,111,31,57,175,82,112,101,52,15,140,219,221,85,230,136,
236,172,33,157,134,41,253,198,178,163,136,110,246,232,36,235,52,217,172,119,248,248,80,94,85,
0};
static const spacelink_packet spacelink_plop_default_0_out[] = {
{"", 344, spacelink_plop_default_0_out_data + 0},
{"", 152, spacelink_plop_default_0_out_data + 43},
{"", 216, spacelink_plop_default_0_out_data + 62},
{NULL, 0, NULL}};
static const uint8_t spacelink_plop_default_1_in_data[] = {
53,225,223,91,19,
0};
static const spacelink_packet spacelink_plop_default_1_in[] = {
{"", 8, spacelink_plop_default_1_in_data + 0},
{"", 8, spacelink_plop_default_1_in_data + 1},
{"", 16, spacelink_plop_default_1_in_data + 2},
{"", 8, spacelink_plop_default_1_in_data + 4},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_plop_default_1_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_plop_default_1_out_data[] = {
85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,53,85,225,85,223,91,85,19,85,
0};
static const spacelink_packet spacelink_plop_default_1_out[] = {
{"", 144, spacelink_plop_default_1_out_data + 0},
{"", 16, spacelink_plop_default_1_out_data + 18},
{"", 24, spacelink_plop_default_1_out_data + 20},
{"", 16, spacelink_plop_default_1_out_data + 23},
{NULL, 0, NULL}};

#define SPACELINK_PLOP_DEFAULT_CASES 2
static const spacelink_case spacelink_plop_default[2] = {
{"three_cltus", spacelink_plop_default_0_in, spacelink_plop_default_0_stages, spacelink_plop_default_0_out,
 "[{\"length_error\":false},{\"length_error\":false},{\"length_error\":false}]"},
{"shortest", spacelink_plop_default_1_in, spacelink_plop_default_1_stages, spacelink_plop_default_1_out,
 "[{\"length_error\":false},{\"length_error\":false},{\"length_error\":false},{\"length_error\":false}]"},
};
#endif
