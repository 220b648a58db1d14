/* Reference vectors for: spacelink hdl bch_encoder --codeword-bits 56 */
#ifndef SPACELINK_BCH_ENCODER_CODEWORD_BITS_56_H
#define SPACELINK_BCH_ENCODER_CODEWORD_BITS_56_H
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

static const uint8_t spacelink_bch_encoder_codeword_bits_56_0_in_data[] = {
91,181,161,138,15,71,120,39,47,29,51,101,5,240,86,102,110,62,90,104,212,249,16,205,14,144,89,28,66,151,247,68,
241,145,165,246,223,234,82,215,123,203,237,238,129,109,56,235,33,176,249,99,109,92,107,
0};
static const spacelink_packet spacelink_bch_encoder_codeword_bits_56_0_in[] = {
{"", 8, spacelink_bch_encoder_codeword_bits_56_0_in_data + 0},
{"", 40, spacelink_bch_encoder_codeword_bits_56_0_in_data + 1},
{"", 48, spacelink_bch_encoder_codeword_bits_56_0_in_data + 6},
{"", 56, spacelink_bch_encoder_codeword_bits_56_0_in_data + 12},
{"", 88, spacelink_bch_encoder_codeword_bits_56_0_in_data + 19},
{"", 96, spacelink_bch_encoder_codeword_bits_56_0_in_data + 30},
{"", 104, spacelink_bch_encoder_codeword_bits_56_0_in_data + 42},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_bch_encoder_codeword_bits_56_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_bch_encoder_codeword_bits_56_0_out_data[] = {
91,85,85,85,85,85,46,181,161,138,15,71,85,240,120,39,47,29,51,101,102,5,240,86,102,110,62,206,90,85,85,85,
85,85,230,104,212,249,16,205,14,112,144,89,28,66,151,85,110,247,68,241,145,165,246,240,223,234,82,215,123,203,140,237,
238,129,109,56,235,148,33,176,249,99,109,92,44,107,85,85,85,85,85,212,
0};
static const spacelink_packet spacelink_bch_encoder_codeword_bits_56_0_out[] = {
{"", 56, spacelink_bch_encoder_codeword_bits_56_0_out_data + 0},
{"", 56, spacelink_bch_encoder_codeword_bits_56_0_out_data + 7},
{"", 56, spacelink_bch_encoder_codeword_bits_56_0_out_data + 14},
{"", 112, spacelink_bch_encoder_codeword_bits_56_0_out_data + 21},
{"", 112, spacelink_bch_encoder_codeword_bits_56_0_out_data + 35},
{"", 112, spacelink_bch_encoder_codeword_bits_56_0_out_data + 49},
{"", 168, spacelink_bch_encoder_codeword_bits_56_0_out_data + 63},
{NULL, 0, NULL}};

#define SPACELINK_BCH_ENCODER_CODEWORD_BITS_56_CASES 1
static const spacelink_case spacelink_bch_encoder_codeword_bits_56[1] = {
{"boundary_lengths", spacelink_bch_encoder_codeword_bits_56_0_in, spacelink_bch_encoder_codeword_bits_56_0_stages, spacelink_bch_encoder_codeword_bits_56_0_out,
 "[]"},
};
#endif
