/* Reference vectors for: spacelink hdl bch_encoder --codeword-bits 40 */
#ifndef SPACELINK_BCH_ENCODER_CODEWORD_BITS_40_H
#define SPACELINK_BCH_ENCODER_CODEWORD_BITS_40_H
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

static const uint8_t spacelink_bch_encoder_codeword_bits_40_0_in_data[] = {
91,181,161,138,15,71,120,39,47,29,51,101,5,240,86,102,110,62,90,104,212,249,16,205,14,144,89,28,66,151,247,68,
241,145,165,246,223,
0};
static const spacelink_packet spacelink_bch_encoder_codeword_bits_40_0_in[] = {
{"", 8, spacelink_bch_encoder_codeword_bits_40_0_in_data + 0},
{"", 24, spacelink_bch_encoder_codeword_bits_40_0_in_data + 1},
{"", 32, spacelink_bch_encoder_codeword_bits_40_0_in_data + 4},
{"", 40, spacelink_bch_encoder_codeword_bits_40_0_in_data + 8},
{"", 56, spacelink_bch_encoder_codeword_bits_40_0_in_data + 13},
{"", 64, spacelink_bch_encoder_codeword_bits_40_0_in_data + 20},
{"", 72, spacelink_bch_encoder_codeword_bits_40_0_in_data + 28},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_bch_encoder_codeword_bits_40_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_bch_encoder_codeword_bits_40_0_out_data[] = {
91,85,85,85,226,181,161,138,85,172,15,71,120,39,140,47,29,51,101,116,5,85,85,85,84,240,86,102,110,20,62,90,
104,85,2,212,249,16,205,22,14,144,89,28,110,66,151,247,68,188,241,145,165,246,158,223,85,85,85,240,
0};
static const spacelink_packet spacelink_bch_encoder_codeword_bits_40_0_out[] = {
{"", 40, spacelink_bch_encoder_codeword_bits_40_0_out_data + 0},
{"", 40, spacelink_bch_encoder_codeword_bits_40_0_out_data + 5},
{"", 40, spacelink_bch_encoder_codeword_bits_40_0_out_data + 10},
{"", 80, spacelink_bch_encoder_codeword_bits_40_0_out_data + 15},
{"", 80, spacelink_bch_encoder_codeword_bits_40_0_out_data + 25},
{"", 80, spacelink_bch_encoder_codeword_bits_40_0_out_data + 35},
{"", 120, spacelink_bch_encoder_codeword_bits_40_0_out_data + 45},
{NULL, 0, NULL}};

#define SPACELINK_BCH_ENCODER_CODEWORD_BITS_40_CASES 1
static const spacelink_case spacelink_bch_encoder_codeword_bits_40[1] = {
{"boundary_lengths", spacelink_bch_encoder_codeword_bits_40_0_in, spacelink_bch_encoder_codeword_bits_40_0_stages, spacelink_bch_encoder_codeword_bits_40_0_out,
 "[]"},
};
#endif
