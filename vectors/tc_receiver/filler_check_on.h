/* Reference vectors for: spacelink hdl tc_receiver --filler-check on */
#ifndef SPACELINK_TC_RECEIVER_FILLER_CHECK_ON_H
#define SPACELINK_TC_RECEIVER_FILLER_CHECK_ON_H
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

static const uint8_t spacelink_tc_receiver_filler_check_on_0_in_data[] = {
107,144,222,248,242,167,152,213,118,148,87,20,146,33,72,184,16,160,197,197,197,197,197,197,197,121,85,85,148,111,142,236,
211,141,248,250,27,249,212,35,2,77,1,185,58,7,58,58,58,58,58,58,58,134,85,85,
0};
static const spacelink_packet spacelink_tc_receiver_filler_check_on_0_in[] = {
{"", 448, spacelink_tc_receiver_filler_check_on_0_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_filler_check_on_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_filler_check_on_0_out_data[] = {
33,193,108,253,240,60,112,162,120,27,14,233,137,78,142,42,178,40,111,236,226,222,176,116,157,95,119,155,
0};
static const spacelink_packet spacelink_tc_receiver_filler_check_on_0_out[] = {
{"", 112, spacelink_tc_receiver_filler_check_on_0_out_data + 0},
{"", 112, spacelink_tc_receiver_filler_check_on_0_out_data + 14},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_filler_check_on_1_in_data[] = {
235,144,18,251,81,88,20,131,180,36,69,12,64,165,140,109,204,234,197,197,197,197,197,197,197,121,85,85,235,144,18,157,
227,29,11,175,76,84,180,49,81,151,215,143,232,178,197,197,197,197,197,197,197,121,85,85,
0};
static const spacelink_packet spacelink_tc_receiver_filler_check_on_1_in[] = {
{"", 448, spacelink_tc_receiver_filler_check_on_1_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_filler_check_on_1_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_filler_check_on_1_out_data[] = {
237,194,207,2,124,106,178,176,96,201,138,45,92,146,237,164,125,71,99,70,74,65,93,216,184,118,190,182,
0};
static const spacelink_packet spacelink_tc_receiver_filler_check_on_1_out[] = {
{"", 112, spacelink_tc_receiver_filler_check_on_1_out_data + 0},
{"", 112, spacelink_tc_receiver_filler_check_on_1_out_data + 14},
{NULL, 0, NULL}};

#define SPACELINK_TC_RECEIVER_FILLER_CHECK_ON_CASES 2
static const spacelink_case spacelink_tc_receiver_filler_check_on[2] = {
{"start_with_1_errors", spacelink_tc_receiver_filler_check_on_0_in, spacelink_tc_receiver_filler_check_on_0_stages, spacelink_tc_receiver_filler_check_on_0_out,
 "[{\"position\":0,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"tail\"},{\"position\":224,\"inverted\":true,\"octets\":14,\"corrected\":0,\"end\":\"tail\"}]"},
{"codeword_with_1_errors", spacelink_tc_receiver_filler_check_on_1_in, spacelink_tc_receiver_filler_check_on_1_stages, spacelink_tc_receiver_filler_check_on_1_out,
 "[{\"position\":0,\"inverted\":false,\"octets\":14,\"corrected\":1,\"end\":\"tail\"},{\"position\":224,\"inverted\":false,\"octets\":14,\"corrected\":1,\"end\":\"tail\"}]"},
};
#endif
