/* Reference vectors for: spacelink hdl bch_decoder --codeword-bits 48 */
#ifndef SPACELINK_BCH_DECODER_CODEWORD_BITS_48_H
#define SPACELINK_BCH_DECODER_CODEWORD_BITS_48_H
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

static const uint8_t spacelink_bch_decoder_codeword_bits_48_0_in_data[] = {
220,236,24,182,220,190,185,79,204,239,177,26,31,48,43,198,101,158,230,17,69,117,28,250,246,86,182,225,20,146,61,90,
42,196,93,10,116,211,147,241,169,240,250,31,212,165,205,216,131,181,95,58,238,46,72,179,184,59,17,24,167,16,241,18,
167,142,145,141,201,81,73,182,71,143,20,212,56,150,22,103,16,225,30,254,220,150,0,216,163,2,21,48,124,195,206,182,
217,168,252,194,81,246,158,30,233,90,42,8,12,106,79,115,44,242,112,90,81,216,158,214,184,104,238,10,35,136,78,3,
159,159,5,72,60,135,99,121,157,154,107,18,148,114,214,254,23,120,138,112,47,104,251,142,109,102,91,112,140,49,252,232,
20,46,182,135,1,63,73,112,40,214,0,204,174,34,81,123,45,119,129,122,74,92,231,149,247,96,96,203,253,56,114,14,
133,185,227,53,200,54,31,154,109,138,48,74,214,115,169,98,154,174,235,240,85,121,6,14,237,89,146,46,225,146,28,186,
89,55,147,140,53,149,188,84,29,222,224,63,97,123,103,138,173,189,127,141,124,70,197,171,115,77,223,218,52,236,55,130,
56,142,30,62,251,106,254,16,226,42,136,232,131,252,81,131,144,121,254,154,192,32,253,192,212,250,200,32,73,41,38,79,
0};
static const spacelink_packet spacelink_bch_decoder_codeword_bits_48_0_in[] = {
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 0},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 6},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 12},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 18},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 24},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 30},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 36},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 42},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 48},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 54},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 60},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 66},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 72},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 78},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 84},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 90},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 96},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 102},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 108},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 114},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 120},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 126},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 132},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 138},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 144},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 150},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 156},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 162},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 168},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 174},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 180},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 186},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 192},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 198},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 204},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 210},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 216},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 222},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 228},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 234},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 240},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 246},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 252},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 258},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 264},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 270},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 276},
{"", 48, spacelink_bch_decoder_codeword_bits_48_0_in_data + 282},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_bch_decoder_codeword_bits_48_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_bch_decoder_codeword_bits_48_0_out_data[] = {
92,236,24,182,220,249,79,204,239,177,63,48,43,198,101,246,17,69,117,28,254,86,182,225,20,57,90,42,196,93,118,211,
147,241,169,251,31,212,165,205,131,53,95,58,238,72,243,184,59,17,167,48,241,18,167,145,157,201,81,73,71,135,20,212,
56,22,99,16,225,30,220,148,0,216,163,21,49,124,195,206,217,168,124,194,81,158,30,169,90,42,12,106,111,115,44,112,
90,65,216,158,184,104,230,10,35,78,3,155,159,5,60,135,97,121,157,107,18,149,114,214,23,120,138,240,47,251,142,109,
38,91,140,49,252,200,20,182,135,1,47,73,40,214,0,196,174,81,123,45,115,129,74,92,231,151,247,96,203,253,57,114,
133,185,227,53,72,31,154,109,138,112,214,115,169,98,186,235,240,85,121,22,237,89,146,46,233,28,186,89,55,151,53,149,
188,84,31,224,63,97,123,102,173,189,127,141,124,197,171,115,77,223,52,236,55,130,56,30,62,251,106,254,226,42,136,232,
131,81,131,144,121,254,192,32,253,192,212,200,32,73,41,38,
0};
static const spacelink_packet spacelink_bch_decoder_codeword_bits_48_0_out[] = {
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 0},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 5},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 10},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 15},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 20},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 25},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 30},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 35},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 40},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 45},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 50},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 55},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 60},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 65},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 70},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 75},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 80},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 85},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 90},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 95},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 100},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 105},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 110},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 115},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 120},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 125},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 130},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 135},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 140},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 145},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 150},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 155},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 160},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 165},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 170},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 175},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 180},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 185},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 190},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 195},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 200},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 205},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 210},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 215},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 220},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 225},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 230},
{"", 40, spacelink_bch_decoder_codeword_bits_48_0_out_data + 235},
{NULL, 0, NULL}};

#define SPACELINK_BCH_DECODER_CODEWORD_BITS_48_CASES 1
static const spacelink_case spacelink_bch_decoder_codeword_bits_48[1] = {
{"1_error_in_each_place", spacelink_bch_decoder_codeword_bits_48_0_in, spacelink_bch_decoder_codeword_bits_48_0_stages, spacelink_bch_decoder_codeword_bits_48_0_out,
 "[{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":false}]"},
};
#endif
