/* Reference vectors for: spacelink hdl tc_transmitter --codeword-bits 40 */
#ifndef SPACELINK_TC_TRANSMITTER_CODEWORD_BITS_40_H
#define SPACELINK_TC_TRANSMITTER_CODEWORD_BITS_40_H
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

static const uint8_t spacelink_tc_transmitter_codeword_bits_40_0_in_data[] = {
64,199,38,218,185,237,194,142,79,196,14,58,175,175,21,170,232,193,25,233,171,102,16,246,227,232,119,150,170,202,197,46,
87,172,161,24,247,
0};
static const spacelink_packet spacelink_tc_transmitter_codeword_bits_40_0_in[] = {
{"", 8, spacelink_tc_transmitter_codeword_bits_40_0_in_data + 0},
{"", 24, spacelink_tc_transmitter_codeword_bits_40_0_in_data + 1},
{"", 32, spacelink_tc_transmitter_codeword_bits_40_0_in_data + 4},
{"", 40, spacelink_tc_transmitter_codeword_bits_40_0_in_data + 8},
{"", 56, spacelink_tc_transmitter_codeword_bits_40_0_in_data + 13},
{"", 64, spacelink_tc_transmitter_codeword_bits_40_0_in_data + 20},
{"", 72, spacelink_tc_transmitter_codeword_bits_40_0_in_data + 28},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_transmitter_codeword_bits_40_0_stages_data[] = {
64,85,85,85,199,38,218,85,185,237,194,142,79,196,14,58,175,85,85,85,175,21,170,232,193,25,233,85,171,102,16,246,
227,232,119,150,170,202,197,46,87,172,161,24,247,85,85,85,191,85,85,85,56,31,68,85,70,212,92,212,176,253,144,96,
199,85,85,85,80,44,52,178,169,240,239,85,84,95,142,172,139,1,113,99,85,243,91,116,63,69,167,237,155,85,85,85,
191,85,85,85,132,56,31,68,85,254,70,212,92,212,10,176,253,144,96,22,199,85,85,85,40,80,44,52,178,182,169,240,
239,85,250,84,95,142,172,40,139,1,113,99,226,85,243,91,116,80,63,69,167,237,82,155,85,85,85,10,
0};
static const spacelink_packet spacelink_tc_transmitter_codeword_bits_40_0_stages[] = {
{"filled", 384, spacelink_tc_transmitter_codeword_bits_40_0_stages_data + 0},
{"randomized", 384, spacelink_tc_transmitter_codeword_bits_40_0_stages_data + 48},
{"codewords", 480, spacelink_tc_transmitter_codeword_bits_40_0_stages_data + 96},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_transmitter_codeword_bits_40_0_out_data[] = {
235,144,191,85,85,85,132,197,197,197,197,121,235,144,56,31,68,85,254,197,197,197,197,121,235,144,70,212,92,212,10,197,
197,197,197,121,235,144,176,253,144,96,22,199,85,85,85,40,197,197,197,197,121,235,144,80,44,52,178,182,169,240,239,85,
250,197,197,197,197,121,235,144,84,95,142,172,40,139,1,113,99,226,197,197,197,197,121,235,144,85,243,91,116,80,63,69,
167,237,82,155,85,85,85,10,197,197,197,197,121,
0};
static const spacelink_packet spacelink_tc_transmitter_codeword_bits_40_0_out[] = {
{"", 96, spacelink_tc_transmitter_codeword_bits_40_0_out_data + 0},
{"", 96, spacelink_tc_transmitter_codeword_bits_40_0_out_data + 12},
{"", 96, spacelink_tc_transmitter_codeword_bits_40_0_out_data + 24},
{"", 136, spacelink_tc_transmitter_codeword_bits_40_0_out_data + 36},
{"", 136, spacelink_tc_transmitter_codeword_bits_40_0_out_data + 53},
{"", 136, spacelink_tc_transmitter_codeword_bits_40_0_out_data + 70},
{"", 176, spacelink_tc_transmitter_codeword_bits_40_0_out_data + 87},
{NULL, 0, NULL}};

#define SPACELINK_TC_TRANSMITTER_CODEWORD_BITS_40_CASES 1
static const spacelink_case spacelink_tc_transmitter_codeword_bits_40[1] = {
{"boundary_lengths", spacelink_tc_transmitter_codeword_bits_40_0_in, spacelink_tc_transmitter_codeword_bits_40_0_stages, spacelink_tc_transmitter_codeword_bits_40_0_out,
 "[]"},
};
#endif
