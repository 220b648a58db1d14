/* Reference vectors for: spacelink hdl tc_transmitter --codeword-bits 56 */
#ifndef SPACELINK_TC_TRANSMITTER_CODEWORD_BITS_56_H
#define SPACELINK_TC_TRANSMITTER_CODEWORD_BITS_56_H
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

static const uint8_t spacelink_tc_transmitter_codeword_bits_56_0_in_data[] = {
64,199,38,218,185,237,194,142,79,196,14,58,175,175,21,170,232,193,25,233,171,102,16,246,227,232,119,150,170,202,197,46,
87,172,161,24,247,239,205,53,126,68,169,47,102,108,202,46,93,189,174,61,172,229,9,
0};
static const spacelink_packet spacelink_tc_transmitter_codeword_bits_56_0_in[] = {
{"", 8, spacelink_tc_transmitter_codeword_bits_56_0_in_data + 0},
{"", 40, spacelink_tc_transmitter_codeword_bits_56_0_in_data + 1},
{"", 48, spacelink_tc_transmitter_codeword_bits_56_0_in_data + 6},
{"", 56, spacelink_tc_transmitter_codeword_bits_56_0_in_data + 12},
{"", 88, spacelink_tc_transmitter_codeword_bits_56_0_in_data + 19},
{"", 96, spacelink_tc_transmitter_codeword_bits_56_0_in_data + 30},
{"", 104, spacelink_tc_transmitter_codeword_bits_56_0_in_data + 42},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_transmitter_codeword_bits_56_0_stages_data[] = {
64,85,85,85,85,85,199,38,218,185,237,85,194,142,79,196,14,58,175,175,21,170,232,193,25,85,85,85,85,85,233,171,
102,16,246,227,232,119,150,170,202,85,197,46,87,172,161,24,247,239,205,53,126,68,169,47,102,108,202,46,93,189,174,61,
172,229,9,85,85,85,85,85,191,85,85,85,85,85,56,31,68,227,133,85,61,183,209,158,102,211,80,150,139,240,128,40,
31,85,85,85,85,85,22,146,248,74,158,10,238,130,250,35,229,85,58,23,201,246,201,241,241,26,161,188,81,229,86,22,
248,54,162,199,91,72,194,180,131,68,56,85,85,85,85,85,191,85,85,85,85,85,204,56,31,68,227,133,85,194,61,183,
209,158,102,211,226,80,150,139,240,128,40,0,31,85,85,85,85,85,78,22,146,248,74,158,10,78,238,130,250,35,229,85,
4,58,23,201,246,201,241,6,241,26,161,188,81,229,186,86,22,248,54,162,199,44,91,72,194,180,131,68,66,56,85,85,
85,85,85,130,
0};
static const spacelink_packet spacelink_tc_transmitter_codeword_bits_56_0_stages[] = {
{"filled", 576, spacelink_tc_transmitter_codeword_bits_56_0_stages_data + 0},
{"randomized", 576, spacelink_tc_transmitter_codeword_bits_56_0_stages_data + 72},
{"codewords", 672, spacelink_tc_transmitter_codeword_bits_56_0_stages_data + 144},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_transmitter_codeword_bits_56_0_out_data[] = {
235,144,191,85,85,85,85,85,204,197,197,197,197,197,197,121,235,144,56,31,68,227,133,85,194,197,197,197,197,197,197,121,
235,144,61,183,209,158,102,211,226,197,197,197,197,197,197,121,235,144,80,150,139,240,128,40,0,31,85,85,85,85,85,78,
197,197,197,197,197,197,121,235,144,22,146,248,74,158,10,78,238,130,250,35,229,85,4,197,197,197,197,197,197,121,235,144,
58,23,201,246,201,241,6,241,26,161,188,81,229,186,197,197,197,197,197,197,121,235,144,86,22,248,54,162,199,44,91,72,
194,180,131,68,66,56,85,85,85,85,85,130,197,197,197,197,197,197,121,
0};
static const spacelink_packet spacelink_tc_transmitter_codeword_bits_56_0_out[] = {
{"", 128, spacelink_tc_transmitter_codeword_bits_56_0_out_data + 0},
{"", 128, spacelink_tc_transmitter_codeword_bits_56_0_out_data + 16},
{"", 128, spacelink_tc_transmitter_codeword_bits_56_0_out_data + 32},
{"", 184, spacelink_tc_transmitter_codeword_bits_56_0_out_data + 48},
{"", 184, spacelink_tc_transmitter_codeword_bits_56_0_out_data + 71},
{"", 184, spacelink_tc_transmitter_codeword_bits_56_0_out_data + 94},
{"", 240, spacelink_tc_transmitter_codeword_bits_56_0_out_data + 117},
{NULL, 0, NULL}};

#define SPACELINK_TC_TRANSMITTER_CODEWORD_BITS_56_CASES 1
static const spacelink_case spacelink_tc_transmitter_codeword_bits_56[1] = {
{"boundary_lengths", spacelink_tc_transmitter_codeword_bits_56_0_in, spacelink_tc_transmitter_codeword_bits_56_0_stages, spacelink_tc_transmitter_codeword_bits_56_0_out,
 "[]"},
};
#endif
