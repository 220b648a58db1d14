/* Reference vectors for: spacelink hdl tc_receiver --codeword-bits 56 */
#ifndef SPACELINK_TC_RECEIVER_CODEWORD_BITS_56_H
#define SPACELINK_TC_RECEIVER_CODEWORD_BITS_56_H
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

static const uint8_t spacelink_tc_receiver_codeword_bits_56_0_in_data[] = {
235,144,127,233,37,79,90,131,10,93,41,231,236,117,72,42,197,197,197,197,197,197,121,235,144,53,220,37,41,68,190,190,
36,66,222,211,216,210,172,70,29,134,96,18,253,48,197,197,197,197,197,197,121,235,144,176,2,75,93,136,41,220,177,125,
213,76,245,108,224,102,120,79,158,25,106,48,10,254,201,130,219,67,158,197,197,197,197,197,197,121,
0};
static const spacelink_packet spacelink_tc_receiver_codeword_bits_56_0_in[] = {
{"", 720, spacelink_tc_receiver_codeword_bits_56_0_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_codeword_bits_56_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_codeword_bits_56_0_out_data[] = {
128,208,187,21,50,106,91,220,139,101,90,233,202,229,187,115,44,87,34,183,178,90,247,115,119,67,142,160,64,85,79,59,
213,7,224,192,183,136,185,197,218,205,87,38,71,94,75,194,177,80,135,64,28,174,
0};
static const spacelink_packet spacelink_tc_receiver_codeword_bits_56_0_out[] = {
{"", 96, spacelink_tc_receiver_codeword_bits_56_0_out_data + 0},
{"", 144, spacelink_tc_receiver_codeword_bits_56_0_out_data + 12},
{"", 192, spacelink_tc_receiver_codeword_bits_56_0_out_data + 30},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_codeword_bits_56_1_in_data[] = {
20,111,191,182,191,80,175,80,111,19,103,20,208,238,240,141,58,58,58,58,58,58,134,235,144,181,254,17,111,228,204,206,
9,183,142,171,250,253,164,197,197,197,197,197,197,121,20,111,222,69,42,73,174,130,181,80,241,186,109,14,46,13,58,58,
58,58,58,58,134,
0};
static const spacelink_packet spacelink_tc_receiver_codeword_bits_56_1_in[] = {
{"", 552, spacelink_tc_receiver_codeword_bits_56_1_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_codeword_bits_56_1_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_codeword_bits_56_1_out_data[] = {
191,112,222,245,56,70,234,109,135,166,62,174,74,199,143,53,140,37,15,66,226,34,213,92,222,131,75,236,57,148,169,251,
41,27,222,112,
0};
static const spacelink_packet spacelink_tc_receiver_codeword_bits_56_1_out[] = {
{"", 96, spacelink_tc_receiver_codeword_bits_56_1_out_data + 0},
{"", 96, spacelink_tc_receiver_codeword_bits_56_1_out_data + 12},
{"", 96, spacelink_tc_receiver_codeword_bits_56_1_out_data + 24},
{NULL, 0, NULL}};

#define SPACELINK_TC_RECEIVER_CODEWORD_BITS_56_CASES 2
static const spacelink_case spacelink_tc_receiver_codeword_bits_56[2] = {
{"back_to_back", spacelink_tc_receiver_codeword_bits_56_0_in, spacelink_tc_receiver_codeword_bits_56_0_stages, spacelink_tc_receiver_codeword_bits_56_0_out,
 "[{\"position\":0,\"inverted\":false,\"octets\":12,\"corrected\":0,\"end\":\"tail\"},{\"position\":184,\"inverted\":false,\"octets\":18,\"corrected\":0,\"end\":\"tail\"},{\"position\":424,\"inverted\":false,\"octets\":24,\"corrected\":0,\"end\":\"tail\"}]"},
{"inverted", spacelink_tc_receiver_codeword_bits_56_1_in, spacelink_tc_receiver_codeword_bits_56_1_stages, spacelink_tc_receiver_codeword_bits_56_1_out,
 "[{\"position\":0,\"inverted\":true,\"octets\":12,\"corrected\":0,\"end\":\"tail\"},{\"position\":184,\"inverted\":false,\"octets\":12,\"corrected\":0,\"end\":\"tail\"},{\"position\":368,\"inverted\":true,\"octets\":12,\"corrected\":0,\"end\":\"tail\"}]"},
};
#endif
