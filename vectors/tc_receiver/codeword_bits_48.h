/* Reference vectors for: spacelink hdl tc_receiver --codeword-bits 48 */
#ifndef SPACELINK_TC_RECEIVER_CODEWORD_BITS_48_H
#define SPACELINK_TC_RECEIVER_CODEWORD_BITS_48_H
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

static const uint8_t spacelink_tc_receiver_codeword_bits_48_0_in_data[] = {
235,144,127,233,37,79,90,146,131,93,41,231,236,26,197,197,197,197,197,121,235,144,165,208,84,191,211,162,154,42,162,78,
62,210,157,251,198,45,127,132,197,197,197,197,197,121,235,144,188,183,62,26,61,200,166,61,32,107,105,18,239,22,185,231,
205,8,26,159,255,157,233,46,197,197,197,197,197,121,
0};
static const spacelink_packet spacelink_tc_receiver_codeword_bits_48_0_in[] = {
{"", 624, spacelink_tc_receiver_codeword_bits_48_0_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_codeword_bits_48_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_codeword_bits_48_0_out_data[] = {
128,208,187,21,50,106,91,220,139,101,90,233,202,229,187,115,44,87,34,183,178,90,247,115,119,67,142,160,64,85,79,59,
213,7,224,192,183,136,185,197,218,205,87,38,71,
0};
static const spacelink_packet spacelink_tc_receiver_codeword_bits_48_0_out[] = {
{"", 80, spacelink_tc_receiver_codeword_bits_48_0_out_data + 0},
{"", 120, spacelink_tc_receiver_codeword_bits_48_0_out_data + 10},
{"", 160, spacelink_tc_receiver_codeword_bits_48_0_out_data + 25},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_codeword_bits_48_1_in_data[] = {
20,111,94,141,163,20,199,37,145,185,22,61,201,59,58,58,58,58,58,134,235,144,143,231,107,98,46,132,3,107,114,202,
183,60,197,197,197,197,197,121,20,111,174,140,166,42,162,143,154,220,5,209,148,181,58,58,58,58,58,134,
0};
static const spacelink_packet spacelink_tc_receiver_codeword_bits_48_1_in[] = {
{"", 480, spacelink_tc_receiver_codeword_bits_48_1_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_codeword_bits_48_1_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_codeword_bits_48_1_out_data[] = {
94,75,194,177,80,135,64,28,174,191,112,222,245,56,70,234,109,135,166,62,174,74,199,143,53,140,37,15,66,226,
0};
static const spacelink_packet spacelink_tc_receiver_codeword_bits_48_1_out[] = {
{"", 80, spacelink_tc_receiver_codeword_bits_48_1_out_data + 0},
{"", 80, spacelink_tc_receiver_codeword_bits_48_1_out_data + 10},
{"", 80, spacelink_tc_receiver_codeword_bits_48_1_out_data + 20},
{NULL, 0, NULL}};

#define SPACELINK_TC_RECEIVER_CODEWORD_BITS_48_CASES 2
static const spacelink_case spacelink_tc_receiver_codeword_bits_48[2] = {
{"back_to_back", spacelink_tc_receiver_codeword_bits_48_0_in, spacelink_tc_receiver_codeword_bits_48_0_stages, spacelink_tc_receiver_codeword_bits_48_0_out,
 "[{\"position\":0,\"inverted\":false,\"octets\":10,\"corrected\":0,\"end\":\"tail\"},{\"position\":160,\"inverted\":false,\"octets\":15,\"corrected\":0,\"end\":\"tail\"},{\"position\":368,\"inverted\":false,\"octets\":20,\"corrected\":0,\"end\":\"tail\"}]"},
{"inverted", spacelink_tc_receiver_codeword_bits_48_1_in, spacelink_tc_receiver_codeword_bits_48_1_stages, spacelink_tc_receiver_codeword_bits_48_1_out,
 "[{\"position\":0,\"inverted\":true,\"octets\":10,\"corrected\":0,\"end\":\"tail\"},{\"position\":160,\"inverted\":false,\"octets\":10,\"corrected\":0,\"end\":\"tail\"},{\"position\":320,\"inverted\":true,\"octets\":10,\"corrected\":0,\"end\":\"tail\"}]"},
};
#endif
