/* Reference vectors for: spacelink hdl tc_transmitter --codeword-bits 48 */
#ifndef SPACELINK_TC_TRANSMITTER_CODEWORD_BITS_48_H
#define SPACELINK_TC_TRANSMITTER_CODEWORD_BITS_48_H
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

static const uint8_t spacelink_tc_transmitter_codeword_bits_48_0_in_data[] = {
64,199,38,218,185,237,194,142,79,196,14,58,175,175,21,170,232,193,25,233,171,102,16,246,227,232,119,150,170,202,197,46,
87,172,161,24,247,239,205,53,126,68,169,47,102,108,
0};
static const spacelink_packet spacelink_tc_transmitter_codeword_bits_48_0_in[] = {
{"", 8, spacelink_tc_transmitter_codeword_bits_48_0_in_data + 0},
{"", 32, spacelink_tc_transmitter_codeword_bits_48_0_in_data + 1},
{"", 40, spacelink_tc_transmitter_codeword_bits_48_0_in_data + 5},
{"", 48, spacelink_tc_transmitter_codeword_bits_48_0_in_data + 10},
{"", 72, spacelink_tc_transmitter_codeword_bits_48_0_in_data + 16},
{"", 80, spacelink_tc_transmitter_codeword_bits_48_0_in_data + 25},
{"", 88, spacelink_tc_transmitter_codeword_bits_48_0_in_data + 35},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_transmitter_codeword_bits_48_0_stages_data[] = {
64,85,85,85,85,199,38,218,185,85,237,194,142,79,196,14,58,175,175,21,170,85,85,85,85,232,193,25,233,171,102,16,
246,227,85,232,119,150,170,202,197,46,87,172,161,24,247,239,205,53,126,68,169,47,102,108,85,85,85,85,191,85,85,85,
85,56,31,68,227,85,18,251,16,21,172,241,3,49,245,125,67,85,85,85,85,23,248,135,179,195,143,22,3,143,85,23,
78,8,240,162,44,40,162,192,40,231,206,113,151,93,151,66,92,67,239,67,85,85,85,85,191,85,85,85,85,54,56,31,
68,227,85,212,18,251,16,21,172,66,241,3,49,245,125,158,67,85,85,85,85,156,23,248,135,179,195,32,143,22,3,143,
85,150,23,78,8,240,162,84,44,40,162,192,40,2,231,206,113,151,93,142,151,66,92,67,239,226,67,85,85,85,85,156,
0};
static const spacelink_packet spacelink_tc_transmitter_codeword_bits_48_0_stages[] = {
{"filled", 480, spacelink_tc_transmitter_codeword_bits_48_0_stages_data + 0},
{"randomized", 480, spacelink_tc_transmitter_codeword_bits_48_0_stages_data + 60},
{"codewords", 576, spacelink_tc_transmitter_codeword_bits_48_0_stages_data + 120},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_transmitter_codeword_bits_48_0_out_data[] = {
235,144,191,85,85,85,85,54,197,197,197,197,197,121,235,144,56,31,68,227,85,212,197,197,197,197,197,121,235,144,18,251,
16,21,172,66,197,197,197,197,197,121,235,144,241,3,49,245,125,158,67,85,85,85,85,156,197,197,197,197,197,121,235,144,
23,248,135,179,195,32,143,22,3,143,85,150,197,197,197,197,197,121,235,144,23,78,8,240,162,84,44,40,162,192,40,2,
197,197,197,197,197,121,235,144,231,206,113,151,93,142,151,66,92,67,239,226,67,85,85,85,85,156,197,197,197,197,197,121,
0};
static const spacelink_packet spacelink_tc_transmitter_codeword_bits_48_0_out[] = {
{"", 112, spacelink_tc_transmitter_codeword_bits_48_0_out_data + 0},
{"", 112, spacelink_tc_transmitter_codeword_bits_48_0_out_data + 14},
{"", 112, spacelink_tc_transmitter_codeword_bits_48_0_out_data + 28},
{"", 160, spacelink_tc_transmitter_codeword_bits_48_0_out_data + 42},
{"", 160, spacelink_tc_transmitter_codeword_bits_48_0_out_data + 62},
{"", 160, spacelink_tc_transmitter_codeword_bits_48_0_out_data + 82},
{"", 208, spacelink_tc_transmitter_codeword_bits_48_0_out_data + 102},
{NULL, 0, NULL}};

#define SPACELINK_TC_TRANSMITTER_CODEWORD_BITS_48_CASES 1
static const spacelink_case spacelink_tc_transmitter_codeword_bits_48[1] = {
{"boundary_lengths", spacelink_tc_transmitter_codeword_bits_48_0_in, spacelink_tc_transmitter_codeword_bits_48_0_stages, spacelink_tc_transmitter_codeword_bits_48_0_out,
 "[]"},
};
#endif
