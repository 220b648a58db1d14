/* Reference vectors for: spacelink hdl bch_encoder --codeword-bits 48 */
#ifndef SPACELINK_BCH_ENCODER_CODEWORD_BITS_48_H
#define SPACELINK_BCH_ENCODER_CODEWORD_BITS_48_H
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

static const uint8_t spacelink_bch_encoder_codeword_bits_48_0_in_data[] = {
91,181,161,138,15,71,120,39,47,29,51,101,5,240,86,102,110,62,90,104,212,249,16,205,14,144,89,28,66,151,247,68,
241,145,165,246,223,234,82,215,123,203,237,238,129,109,
0};
static const spacelink_packet spacelink_bch_encoder_codeword_bits_48_0_in[] = {
{"", 8, spacelink_bch_encoder_codeword_bits_48_0_in_data + 0},
{"", 32, spacelink_bch_encoder_codeword_bits_48_0_in_data + 1},
{"", 40, spacelink_bch_encoder_codeword_bits_48_0_in_data + 5},
{"", 48, spacelink_bch_encoder_codeword_bits_48_0_in_data + 10},
{"", 72, spacelink_bch_encoder_codeword_bits_48_0_in_data + 16},
{"", 80, spacelink_bch_encoder_codeword_bits_48_0_in_data + 25},
{"", 88, spacelink_bch_encoder_codeword_bits_48_0_in_data + 35},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_bch_encoder_codeword_bits_48_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_bch_encoder_codeword_bits_48_0_out_data[] = {
91,85,85,85,85,0,181,161,138,15,85,46,71,120,39,47,29,34,51,101,5,240,86,214,102,85,85,85,85,22,110,62,
90,104,212,216,249,16,205,14,85,0,144,89,28,66,151,244,247,68,241,145,165,144,246,223,234,82,215,132,123,203,237,238,
129,68,109,85,85,85,85,80,
0};
static const spacelink_packet spacelink_bch_encoder_codeword_bits_48_0_out[] = {
{"", 48, spacelink_bch_encoder_codeword_bits_48_0_out_data + 0},
{"", 48, spacelink_bch_encoder_codeword_bits_48_0_out_data + 6},
{"", 48, spacelink_bch_encoder_codeword_bits_48_0_out_data + 12},
{"", 96, spacelink_bch_encoder_codeword_bits_48_0_out_data + 18},
{"", 96, spacelink_bch_encoder_codeword_bits_48_0_out_data + 30},
{"", 96, spacelink_bch_encoder_codeword_bits_48_0_out_data + 42},
{"", 144, spacelink_bch_encoder_codeword_bits_48_0_out_data + 54},
{NULL, 0, NULL}};

#define SPACELINK_BCH_ENCODER_CODEWORD_BITS_48_CASES 1
static const spacelink_case spacelink_bch_encoder_codeword_bits_48[1] = {
{"boundary_lengths", spacelink_bch_encoder_codeword_bits_48_0_in, spacelink_bch_encoder_codeword_bits_48_0_stages, spacelink_bch_encoder_codeword_bits_48_0_out,
 "[]"},
};
#endif
