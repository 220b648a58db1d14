/* Reference vectors for: spacelink hdl bch_decoder --codeword-bits 40 */
#ifndef SPACELINK_BCH_DECODER_CODEWORD_BITS_40_H
#define SPACELINK_BCH_DECODER_CODEWORD_BITS_40_H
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

static const uint8_t spacelink_bch_decoder_codeword_bits_40_0_in_data[] = {
220,236,24,182,214,156,249,79,204,186,207,177,63,48,180,59,198,101,246,248,25,69,117,28,252,250,86,182,225,38,22,57,
90,42,180,197,93,118,211,112,147,113,169,251,56,31,148,165,205,122,131,21,95,58,126,238,88,243,184,16,59,25,167,48,
254,241,22,167,145,18,157,203,81,73,86,71,134,20,212,52,56,22,227,16,78,225,30,156,148,174,0,216,131,21,228,49,
124,211,206,142,217,168,116,194,22,81,158,26,169,104,90,42,14,106,202,111,115,45,112,232,90,65,216,30,86,184,104,230,
74,138,35,78,3,187,254,159,5,60,151,230,97,121,157,99,112,18,149,114,210,86,23,120,138,242,106,47,251,142,108,246,
38,91,140,49,136,252,200,20,182,36,135,1,47,73,100,40,214,0,196,108,174,81,123,45,160,115,129,74,92,184,231,151,
247,96,240,203,253,57,114,225,
0};
static const spacelink_packet spacelink_bch_decoder_codeword_bits_40_0_in[] = {
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 0},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 5},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 10},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 15},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 20},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 25},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 30},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 35},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 40},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 45},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 50},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 55},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 60},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 65},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 70},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 75},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 80},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 85},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 90},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 95},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 100},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 105},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 110},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 115},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 120},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 125},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 130},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 135},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 140},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 145},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 150},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 155},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 160},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 165},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 170},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 175},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 180},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 185},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 190},
{"", 40, spacelink_bch_decoder_codeword_bits_40_0_in_data + 195},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_bch_decoder_codeword_bits_40_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_bch_decoder_codeword_bits_40_0_out_data[] = {
92,236,24,182,220,249,79,204,239,177,63,48,43,198,101,246,17,69,117,28,254,86,182,225,20,57,90,42,196,93,118,211,
147,241,169,251,31,212,165,205,131,53,95,58,238,72,243,184,59,17,167,48,241,18,167,145,157,201,81,73,71,135,20,212,
56,22,99,16,225,30,220,148,0,216,163,21,49,124,195,206,217,168,124,194,81,158,30,169,90,42,12,106,111,115,44,112,
90,65,216,158,184,104,230,10,35,78,3,155,159,5,60,135,97,121,157,107,18,149,114,214,23,120,138,240,47,251,142,109,
38,91,140,49,252,200,20,182,135,1,47,73,40,214,0,196,174,81,123,45,115,129,74,92,231,151,247,96,203,253,57,114,
0};
static const spacelink_packet spacelink_bch_decoder_codeword_bits_40_0_out[] = {
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 0},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 4},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 8},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 12},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 16},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 20},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 24},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 28},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 32},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 36},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 40},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 44},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 48},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 52},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 56},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 60},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 64},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 68},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 72},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 76},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 80},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 84},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 88},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 92},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 96},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 100},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 104},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 108},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 112},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 116},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 120},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 124},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 128},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 132},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 136},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 140},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 144},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 148},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 152},
{"", 32, spacelink_bch_decoder_codeword_bits_40_0_out_data + 156},
{NULL, 0, NULL}};

#define SPACELINK_BCH_DECODER_CODEWORD_BITS_40_CASES 1
static const spacelink_case spacelink_bch_decoder_codeword_bits_40[1] = {
{"1_error_in_each_place", spacelink_bch_decoder_codeword_bits_40_0_in, spacelink_bch_decoder_codeword_bits_40_0_stages, spacelink_bch_decoder_codeword_bits_40_0_out,
 "[{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":false}]"},
};
#endif
