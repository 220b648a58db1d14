/* Reference vectors for: spacelink hdl plop --plop 2 --acquisition-bits 33 */
#ifndef SPACELINK_PLOP_ACQUISITION_BITS_33_H
#define SPACELINK_PLOP_ACQUISITION_BITS_33_H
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

static const uint8_t spacelink_plop_acquisition_bits_33_0_in_data[] = {
189,122,230,212,91,202,121,222,62,129,4,54,29,250,101,226,66,223,45,25,64,46,31,238,86,88,55,92,216,80,37,133,
111,31,57,175,82,112,101,52,15,140,219,221,230,136,236,172,33,157,134,41,253,198,178,163,136,110,246,232,36,235,52,217,
172,119,248,248,80,94,
0};
static const spacelink_packet spacelink_plop_acquisition_bits_33_0_in[] = {
{"", 208, spacelink_plop_acquisition_bits_33_0_in_data + 0},
{"", 144, spacelink_plop_acquisition_bits_33_0_in_data + 26},
{"", 208, spacelink_plop_acquisition_bits_33_0_in_data + 44},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_plop_acquisition_bits_33_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_plop_acquisition_bits_33_0_out_data[] = {
85,85,85,85,94,189,115,106,45,229,60,239,31,64,130,27,14,253,50,241,33,111,150,140,160,23,15,247,43,44,42,128,
55,92,216,80,37,133,111,31,57,175,82,112,101,52,15,140,219,221,85,230,136,236,172,33,157,134,41,253,198,178,163,136,
110,246,232,36,235,52,217,172,119,248,248,80,94,85,
0};
static const spacelink_packet spacelink_plop_acquisition_bits_33_0_out[] = {
{"", 249, spacelink_plop_acquisition_bits_33_0_out_data + 0},
{"", 152, spacelink_plop_acquisition_bits_33_0_out_data + 32},
{"", 216, spacelink_plop_acquisition_bits_33_0_out_data + 51},
{NULL, 0, NULL}};

#define SPACELINK_PLOP_ACQUISITION_BITS_33_CASES 1
static const spacelink_case spacelink_plop_acquisition_bits_33[1] = {
{"three_cltus", spacelink_plop_acquisition_bits_33_0_in, spacelink_plop_acquisition_bits_33_0_stages, spacelink_plop_acquisition_bits_33_0_out,
 "[{\"length_error\":false},{\"length_error\":false},{\"length_error\":false}]"},
};
#endif
