/* Reference vectors for: spacelink hdl tc_receiver --codeword-bits 40 */
#ifndef SPACELINK_TC_RECEIVER_CODEWORD_BITS_40_H
#define SPACELINK_TC_RECEIVER_CODEWORD_BITS_40_H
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

static const uint8_t spacelink_tc_receiver_codeword_bits_40_0_in_data[] = {
235,144,127,233,37,79,104,90,131,93,41,210,197,197,197,197,121,235,144,116,92,196,179,56,162,12,189,134,22,64,222,13,
22,46,197,197,197,197,121,235,144,77,99,105,41,24,31,170,136,85,180,44,220,96,154,230,228,89,232,0,84,197,197,197,
197,121,
0};
static const spacelink_packet spacelink_tc_receiver_codeword_bits_40_0_in[] = {
{"", 528, spacelink_tc_receiver_codeword_bits_40_0_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_codeword_bits_40_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_codeword_bits_40_0_out_data[] = {
128,208,187,21,50,106,91,220,139,101,90,233,202,229,187,115,44,87,34,183,178,90,247,115,119,67,142,160,64,85,79,59,
213,7,224,192,
0};
static const spacelink_packet spacelink_tc_receiver_codeword_bits_40_0_out[] = {
{"", 64, spacelink_tc_receiver_codeword_bits_40_0_out_data + 0},
{"", 96, spacelink_tc_receiver_codeword_bits_40_0_out_data + 8},
{"", 128, spacelink_tc_receiver_codeword_bits_40_0_out_data + 20},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_codeword_bits_40_1_in_data[] = {
20,111,183,78,216,96,239,77,219,174,44,145,58,58,58,58,134,235,144,184,103,213,152,114,217,185,129,181,126,197,197,197,
197,121,20,111,28,104,222,213,15,73,227,193,76,171,58,58,58,58,134,
0};
static const spacelink_packet spacelink_tc_receiver_codeword_bits_40_1_in[] = {
{"", 408, spacelink_tc_receiver_codeword_bits_40_1_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_codeword_bits_40_1_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_codeword_bits_40_1_out_data[] = {
183,136,185,197,218,205,87,38,71,94,75,194,177,80,135,64,28,174,191,112,222,245,56,70,
0};
static const spacelink_packet spacelink_tc_receiver_codeword_bits_40_1_out[] = {
{"", 64, spacelink_tc_receiver_codeword_bits_40_1_out_data + 0},
{"", 64, spacelink_tc_receiver_codeword_bits_40_1_out_data + 8},
{"", 64, spacelink_tc_receiver_codeword_bits_40_1_out_data + 16},
{NULL, 0, NULL}};

#define SPACELINK_TC_RECEIVER_CODEWORD_BITS_40_CASES 2
static const spacelink_case spacelink_tc_receiver_codeword_bits_40[2] = {
{"back_to_back", spacelink_tc_receiver_codeword_bits_40_0_in, spacelink_tc_receiver_codeword_bits_40_0_stages, spacelink_tc_receiver_codeword_bits_40_0_out,
 "[{\"position\":0,\"inverted\":false,\"octets\":8,\"corrected\":0,\"end\":\"tail\"},{\"position\":136,\"inverted\":false,\"octets\":12,\"corrected\":0,\"end\":\"tail\"},{\"position\":312,\"inverted\":false,\"octets\":16,\"corrected\":0,\"end\":\"tail\"}]"},
{"inverted", spacelink_tc_receiver_codeword_bits_40_1_in, spacelink_tc_receiver_codeword_bits_40_1_stages, spacelink_tc_receiver_codeword_bits_40_1_out,
 "[{\"position\":0,\"inverted\":true,\"octets\":8,\"corrected\":0,\"end\":\"tail\"},{\"position\":136,\"inverted\":false,\"octets\":8,\"corrected\":0,\"end\":\"tail\"},{\"position\":272,\"inverted\":true,\"octets\":8,\"corrected\":0,\"end\":\"tail\"}]"},
};
#endif
