/* Reference vectors for: spacelink hdl bch_decoder --filler-check on */
#ifndef SPACELINK_BCH_DECODER_FILLER_CHECK_ON_H
#define SPACELINK_BCH_DECODER_FILLER_CHECK_ON_H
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

static const uint8_t spacelink_bch_decoder_filler_check_on_0_in_data[] = {
171,82,237,26,231,248,238,181,120,80,46,40,154,33,21,65,92,92,36,147,158,132,171,199,232,163,117,41,62,12,147,255,
0};
static const spacelink_packet spacelink_bch_decoder_filler_check_on_0_in[] = {
{"", 64, spacelink_bch_decoder_filler_check_on_0_in_data + 0},
{"", 64, spacelink_bch_decoder_filler_check_on_0_in_data + 8},
{"", 64, spacelink_bch_decoder_filler_check_on_0_in_data + 16},
{"", 64, spacelink_bch_decoder_filler_check_on_0_in_data + 24},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_bch_decoder_filler_check_on_0_stages[] = {
{NULL, 0, NULL}};
static const spacelink_packet spacelink_bch_decoder_filler_check_on_0_out[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_bch_decoder_filler_check_on_1_in_data[] = {
69,189,58,35,70,95,216,34,122,92,123,210,100,175,216,248,151,193,129,90,144,69,96,202,192,161,107,23,178,161,137,186,
0};
static const spacelink_packet spacelink_bch_decoder_filler_check_on_1_in[] = {
{"", 64, spacelink_bch_decoder_filler_check_on_1_in_data + 0},
{"", 64, spacelink_bch_decoder_filler_check_on_1_in_data + 8},
{"", 64, spacelink_bch_decoder_filler_check_on_1_in_data + 16},
{"", 64, spacelink_bch_decoder_filler_check_on_1_in_data + 24},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_bch_decoder_filler_check_on_1_stages[] = {
{NULL, 0, NULL}};
static const spacelink_packet spacelink_bch_decoder_filler_check_on_1_out[] = {
{NULL, 0, NULL}};

#define SPACELINK_BCH_DECODER_FILLER_CHECK_ON_CASES 2
static const spacelink_case spacelink_bch_decoder_filler_check_on[2] = {
{"1_error_and_the_filler_bit", spacelink_bch_decoder_filler_check_on_0_in, spacelink_bch_decoder_filler_check_on_0_stages, spacelink_bch_decoder_filler_check_on_0_out,
 "[{\"accepted\":false,\"corrected\":false},{\"accepted\":false,\"corrected\":false},{\"accepted\":false,\"corrected\":false},{\"accepted\":false,\"corrected\":false}]"},
{"2_errors", spacelink_bch_decoder_filler_check_on_1_in, spacelink_bch_decoder_filler_check_on_1_stages, spacelink_bch_decoder_filler_check_on_1_out,
 "[{\"accepted\":false,\"corrected\":false},{\"accepted\":false,\"corrected\":false},{\"accepted\":false,\"corrected\":false},{\"accepted\":false,\"corrected\":false}]"},
};
#endif
