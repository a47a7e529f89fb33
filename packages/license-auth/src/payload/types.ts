/** The first half takes values typed by an interface, the second literals with more keys. */
type WithOtherKeys<Known> = Known | (Known & { [key: string]: unknown });

/** The account that a phone system registers with. */
export type SipCredentials = WithOtherKeys<
  { username: string; password: string; sipServer: string; outboundProxy: string } & (
    | { sipPort: number; transport: string }
    // With neither, the server is found by SRV look-up.
    | { sipPort?: undefined; transport?: undefined }
  )
>;

/** A licence update. Counts are whole and not negative. Other keys pass through, at any depth. */
export type LicensePayload = WithOtherKeys<{
  /** Whose licence it is. The API calls the customer both tenant and division. */
  ccId?: WithOtherKeys<{
    resellerId?: string;
    resellerName?: string;
    tenantId?: string;
    tenantName?: string;
    divisionId?: string;
    divisionName?: string;
  }>;
  aiMessaging?: WithOtherKeys<{
    standardBundles?: number;
    advancedBundles?: number;
    /** Of 1000 messages each. */
    additionalMessageBundles?: number;
  }>;
  /** More than 0 needs at least one of `eliteSeats`. */
  additionalAiMessages?: number;
  aiAudioServices?: WithOtherKeys<{ additionalHours?: number }>;
  ehrEmrIntegrationSeats?: number;
  digitalOnlySeats?: number;
  essentialSeats?: number;
  professionalSeats?: number;
  eliteSeats?: number;
  /** 0, or at least 10. */
  workforceOptimizationSeats?: number;
  /** 0, or at least 10. */
  workforceManagementSeats?: number;
  /** 0, or at least 5. */
  speechAnalyticsSeats?: number;
  /** 0, or at least 5. */
  dialerSeats?: number;
  sipCredentials?: SipCredentials;
}>;
