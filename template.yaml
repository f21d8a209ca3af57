AWSTemplateFormatVersion: "2010-09-09"
Transform: AWS::Serverless-2016-10-31
Description: fairgauge, automated FAIR assessment of research data

Parameters:
  Contact:
    Type: String
    Default: ""
    Description: The operator's e-mail address or URL, sent to repositories in the User-Agent.
  DefaultMetricSet:
    Type: String
    Default: fsf-0.8
    AllowedPattern: "[A-Za-z0-9][A-Za-z0-9._-]{0,63}"
    Description: A bundled metric set or a profile in the bucket. Badges show this one.
  AllowAnonymous:
    Type: String
    Default: "false"
    AllowedValues: ["true", "false"]
    Description: Let anyone assess a public dataset without the token.
  AllowPrivateAddresses:
    Type: String
    Default: "false"
    AllowedValues: ["true", "false"]
    Description: Let harvests reach private and loopback addresses. Only for a deployment that you alone use.
  AuthoritiesKey:
    Type: String
    Default: config/authorities.pem
    AllowedPattern: config/.+
    Description: The object in the bucket that holds the PEM certificates of those trusted to certify compliance.
  ReuseHours:
    Type: Number
    Default: 24
    MinValue: 0
    MaxValue: 8760
    Description: How long a complete result is given again instead of a new assessment.
  RequestsPerSecond:
    Type: Number
    Default: 50
    MinValue: 1
    Description: The steady rate beyond which the API answers 429.
  RequestBurst:
    Type: Number
    Default: 100
    MinValue: 1
    Description: How many requests may arrive at once.
  PublicUrl:
    Type: String
    Default: ""
    AllowedPattern: (https?://[^\s]+)?
    Description: The address to use in links, behind a proxy of your own. {api} stands for the REST API's id.
  BadgeDistribution:
    Type: String
    Default: "false"
    AllowedValues: ["true", "false"]
    Description: Serve badges from S3 through CloudFront too.
  VocabularySchedule:
    Type: String
    Default: rate(7 days)
    Description: When to refresh the vocabularies from their sources.
  NoticeEmail:
    Type: String
    Default: ""
    Description: An address to subscribe to alarms and to notices of falling scores.
  LogRetentionDays:
    Type: Number
    Default: 30
    AllowedValues: [1, 3, 5, 7, 14, 30, 60, 90, 180, 365, 731]
    Description: How long logs are kept.

Conditions:
  WithBadgeDistribution: !Equals [!Ref BadgeDistribution, "true"]
  WithNoticeEmail: !Not [!Equals [!Ref NoticeEmail, ""]]

Globals:
  Function:
    CodeUri: functions
    Runtime: python3.13
    Architectures: [x86_64]
    MemorySize: 512
    Timeout: 30
    Tracing: Active
    Layers: [!Ref Library]
    LoggingConfig:
      LogGroup: !Ref FunctionLogs
    Environment:
      Variables:
        BUCKET: !Ref Bucket
        TABLE: !Ref Table
        DEFAULT_METRIC_SET: !Ref DefaultMetricSet
        CONTACT: !Ref Contact
        ALLOW_PRIVATE: !Ref AllowPrivateAddresses
        POWERTOOLS_SERVICE_NAME: !Ref AWS::StackName
        POWERTOOLS_METRICS_NAMESPACE: fairgauge

Resources:
  # Storage

  Bucket:
    Type: AWS::S3::Bucket
    DeletionPolicy: Retain
    UpdateReplacePolicy: Retain
    Properties:
      BucketEncryption:
        ServerSideEncryptionConfiguration:
          - ServerSideEncryptionByDefault: { SSEAlgorithm: AES256 }
      PublicAccessBlockConfiguration:
        BlockPublicAcls: true
        BlockPublicPolicy: true
        IgnorePublicAcls: true
        RestrictPublicBuckets: true
      OwnershipControls:
        Rules: [{ ObjectOwnership: BucketOwnerEnforced }]
      VersioningConfiguration: { Status: Enabled }
      LifecycleConfiguration:
        Rules:
          - Id: temporary
            Status: Enabled
            Prefix: temporary/
            ExpirationInDays: 1
            NoncurrentVersionExpiration: { NoncurrentDays: 1 }
          - Id: replaced
            Status: Enabled
            NoncurrentVersionExpiration: { NoncurrentDays: 35 }
            AbortIncompleteMultipartUpload: { DaysAfterInitiation: 1 }

  BucketPolicy:
    Type: AWS::S3::BucketPolicy
    Properties:
      Bucket: !Ref Bucket
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Sid: OnlyTls
            Effect: Deny
            Principal: "*"
            Action: s3:*
            Resource: [!GetAtt Bucket.Arn, !Sub "${Bucket.Arn}/*"]
            Condition:
              Bool: { aws:SecureTransport: "false" }
          - !If
            - WithBadgeDistribution
            - Sid: BadgesThroughCloudFront
              Effect: Allow
              Principal: { Service: cloudfront.amazonaws.com }
              Action: s3:GetObject
              Resource: !Sub ${Bucket.Arn}/badges/*
              Condition:
                StringEquals:
                  AWS:SourceArn: !Sub arn:${AWS::Partition}:cloudfront::${AWS::AccountId}:distribution/${Badges}
            - !Ref AWS::NoValue

  Table:
    Type: AWS::DynamoDB::Table
    DeletionPolicy: Retain
    UpdateReplacePolicy: Retain
    Properties:
      BillingMode: PAY_PER_REQUEST
      AttributeDefinitions:
        - { AttributeName: pk, AttributeType: S }
        - { AttributeName: sk, AttributeType: S }
      KeySchema:
        - { AttributeName: pk, KeyType: HASH }
        - { AttributeName: sk, KeyType: RANGE }
      TimeToLiveSpecification: { AttributeName: expires, Enabled: true }
      PointInTimeRecoverySpecification: { PointInTimeRecoveryEnabled: true }
      SSESpecification: { SSEEnabled: true }

  Library:
    Type: AWS::Serverless::LayerVersion
    Metadata:
      BuildMethod: makefile
      BuildArchitecture: x86_64
    Properties:
      Description: fairlib and its dependencies
      ContentUri: layers/fairlib
      CompatibleRuntimes: [python3.13]
      CompatibleArchitectures: [x86_64]
      RetentionPolicy: Delete

  # One assessment

  AssessMachine:
    Type: AWS::Serverless::StateMachine
    Properties:
      Type: EXPRESS # billed by duration; some twenty Standard transitions would cost more than all the rest
      DefinitionUri: statemachine/assess.asl.json
      DefinitionSubstitutions:
        Partition: !Ref AWS::Partition
        HarvestFunction: !GetAtt HarvestFunction.Arn
        ScoreFunction: !GetAtt ScoreFunction.Arn
        ReportFunction: !GetAtt ReportFunction.Arn
        Table: !Ref Table
      Tracing: { Enabled: true }
      Logging:
        Level: ERROR
        IncludeExecutionData: false
        Destinations:
          - CloudWatchLogsLogGroup: { LogGroupArn: !GetAtt MachineLogs.Arn }
      Policies:
        - !Ref MachineLogsPolicy
        - Statement:
            - Effect: Allow
              Action: lambda:InvokeFunction
              Resource: [!GetAtt HarvestFunction.Arn, !GetAtt ScoreFunction.Arn, !GetAtt ReportFunction.Arn]
            - Effect: Allow
              Action: [dynamodb:GetItem, dynamodb:UpdateItem]
              Resource: !GetAtt Table.Arn
              Condition:
                ForAllValues:StringLike: { dynamodb:LeadingKeys: ["assessment#*"] }

  HarvestFunction:
    Type: AWS::Serverless::Function
    Metadata: { SkipBuild: true } # the functions are plain source; all dependencies are in the layer
    Properties:
      Handler: harvest.app.handler
      Timeout: 150 # a harvest's own 25 s do not count waiting for a turn
      Environment:
        Variables:
          AUTHORITIES_KEY: !Ref AuthoritiesKey
      Policies:
        - Statement:
            - Effect: Allow
              Action: s3:ListBucket # without it, a missing object is reported as forbidden
              Resource: !GetAtt Bucket.Arn
            - Effect: Allow
              Action: s3:GetObject
              Resource:
                - !Sub ${Bucket.Arn}/config/*
                - !Sub ${Bucket.Arn}/metric-sets/*
                - !Sub ${Bucket.Arn}/temporary/drafts/*
                - !Sub ${Bucket.Arn}/vocabularies/current.json
            - Effect: Allow
              Action: [s3:GetObject, s3:PutObject]
              Resource: [!Sub "${Bucket.Arn}/evidence/*", !Sub "${Bucket.Arn}/pinned-metric-sets/*"]
            - Effect: Allow
              Action: [dynamodb:GetItem, dynamodb:PutItem, dynamodb:UpdateItem]
              Resource: !GetAtt Table.Arn
              Condition:
                ForAllValues:StringLike: { dynamodb:LeadingKeys: ["assessment#*", "cache#*"] }

  ScoreFunction:
    Type: AWS::Serverless::Function
    Metadata: { SkipBuild: true }
    Properties:
      Handler: score.app.handler
      Policies:
        - Statement:
            - Effect: Allow
              Action: s3:GetObject
              Resource:
                - !Sub ${Bucket.Arn}/evidence/*
                - !Sub ${Bucket.Arn}/pinned-metric-sets/*
                - !Sub ${Bucket.Arn}/vocabularies/snapshots/*
            - Effect: Allow
              Action: s3:PutObject
              Resource: !Sub ${Bucket.Arn}/temporary/metrics/*

  ReportFunction:
    Type: AWS::Serverless::Function
    Metadata: { SkipBuild: true }
    Properties:
      Handler: report.app.handler
      Policies:
        - Statement:
            - Effect: Allow
              Action: s3:GetObject
              Resource:
                - !Sub ${Bucket.Arn}/evidence/*
                - !Sub ${Bucket.Arn}/pinned-metric-sets/*
                - !Sub ${Bucket.Arn}/reports/*
                - !Sub ${Bucket.Arn}/temporary/metrics/*
                - !Sub ${Bucket.Arn}/vocabularies/snapshots/*
            - Effect: Allow
              Action: s3:PutObject
              Resource: [!Sub "${Bucket.Arn}/reports/*", !Sub "${Bucket.Arn}/badges/*"]
            - Effect: Allow
              Action: [dynamodb:GetItem, dynamodb:PutItem]
              Resource: !GetAtt Table.Arn
              Condition:
                ForAllValues:StringLike: { dynamodb:LeadingKeys: ["assessment#*", "dataset#*"] }

  # Vocabularies

  VocabulariesFunction:
    Type: AWS::Serverless::Function
    Metadata: { SkipBuild: true }
    Properties:
      Handler: vocabularies.app.handler
      MemorySize: 1024
      Timeout: 300
      Events:
        Refresh:
          Type: Schedule
          Properties:
            Schedule: !Ref VocabularySchedule
      Policies:
        - Statement:
            - Effect: Allow
              Action: [s3:GetObject, s3:PutObject]
              Resource: !Sub ${Bucket.Arn}/vocabularies/*
            - Effect: Allow
              Action: s3:PutObject
              Resource: !Sub ${Bucket.Arn}/badges/not-assessed.svg

  BundledVocabularies:
    Type: Custom::BundledVocabularies
    Properties:
      ServiceToken: !GetAtt VocabulariesFunction.Arn
      ServiceTimeout: 300
      Library: !Ref Library # so that it runs again for each new release

  # The API and the web page

  Token:
    Type: AWS::SecretsManager::Secret
    Properties:
      Description: The token that lets a caller start work in fairgauge
      GenerateSecretString: { PasswordLength: 48, ExcludePunctuation: true }

  Api:
    Type: AWS::Serverless::Api
    Properties:
      Name: !Ref AWS::StackName
      StageName: v1
      OpenApiVersion: 3.0.1 # stops SAM from adding a second stage
      EndpointConfiguration: { Type: REGIONAL }
      TracingEnabled: true
      BinaryMediaTypes: ["*/*"] # uploads arrive byte for byte, whatever their encoding
      MethodSettings:
        - HttpMethod: "*"
          ResourcePath: /*
          ThrottlingRateLimit: !Ref RequestsPerSecond
          ThrottlingBurstLimit: !Ref RequestBurst
      GatewayResponses:
        THROTTLED:
          StatusCode: 429
          ResponseParameters:
            Headers: { Content-Type: "'application/problem+json'", Retry-After: "'1'" }
          ResponseTemplates:
            application/json: '{"type": "about:blank", "title": "Too Many Requests", "status": 429, "detail": "Too many requests. Try again in a moment."}'
        DEFAULT_4XX:
          ResponseParameters:
            Headers: { Content-Type: "'application/problem+json'" }
          ResponseTemplates:
            application/json: '{"type": "about:blank", "title": "Refused by the gateway", "detail": $context.error.messageString}'
        DEFAULT_5XX:
          ResponseParameters:
            Headers: { Content-Type: "'application/problem+json'" }
          ResponseTemplates:
            application/json: '{"type": "about:blank", "title": "Failed at the gateway", "detail": $context.error.messageString}'

  ApiFunction:
    Type: AWS::Serverless::Function
    Metadata: { SkipBuild: true }
    Properties:
      Handler: api.app.handler
      MemorySize: 1024
      Timeout: 29
      Environment:
        Variables:
          ASSESS_MACHINE: !Ref AssessMachine
          TOKEN_SECRET: !Ref Token
          ALLOW_ANONYMOUS: !Ref AllowAnonymous
          REUSE_HOURS: !Ref ReuseHours
          PUBLIC_URL: !Ref PublicUrl
          BADGE_URL: !If [WithBadgeDistribution, !Sub "https://${Badges.DomainName}", ""]
      Events:
        Page:
          Type: Api
          Properties: { RestApiId: !Ref Api, Method: ANY, Path: / }
        Routes:
          Type: Api
          Properties: { RestApiId: !Ref Api, Method: ANY, Path: "/{proxy+}" }
      Policies:
        - Statement:
            - Effect: Allow
              Action: secretsmanager:GetSecretValue
              Resource: !Ref Token
            - Effect: Allow
              Action: states:StartExecution
              Resource: !Ref AssessMachine
            - Effect: Allow
              Action: s3:ListBucket
              Resource: !GetAtt Bucket.Arn
            - Effect: Allow
              Action: s3:GetObject
              Resource:
                - !Sub ${Bucket.Arn}/config/*
                - !Sub ${Bucket.Arn}/evidence/*
                - !Sub ${Bucket.Arn}/metric-sets/*
                - !Sub ${Bucket.Arn}/pinned-metric-sets/*
                - !Sub ${Bucket.Arn}/reports/*
                - !Sub ${Bucket.Arn}/temporary/downloads/*
            - Effect: Allow
              Action: s3:PutObject
              Resource:
                - !Sub ${Bucket.Arn}/metric-sets/*
                - !Sub ${Bucket.Arn}/pinned-metric-sets/*
                - !Sub ${Bucket.Arn}/temporary/downloads/*
                - !Sub ${Bucket.Arn}/temporary/drafts/*
            - Effect: Allow
              Action: [dynamodb:GetItem, dynamodb:Query]
              Resource: !GetAtt Table.Arn
            - Effect: Allow
              Action: [dynamodb:PutItem, dynamodb:UpdateItem]
              Resource: !GetAtt Table.Arn
              Condition:
                ForAllValues:StringLike: { dynamodb:LeadingKeys: ["assessment#*"] }

  # Badges through CloudFront

  BadgeAccess:
    Type: AWS::CloudFront::OriginAccessControl
    Condition: WithBadgeDistribution
    Properties:
      OriginAccessControlConfig:
        Name: !Sub ${AWS::StackName}-${AWS::Region}
        OriginAccessControlOriginType: s3
        SigningBehavior: always
        SigningProtocol: sigv4

  Badges:
    Type: AWS::CloudFront::Distribution
    Condition: WithBadgeDistribution
    Properties:
      DistributionConfig:
        Enabled: true
        Comment: fairgauge badges
        HttpVersion: http2and3
        Origins:
          - Id: bucket
            DomainName: !GetAtt Bucket.RegionalDomainName
            OriginPath: /badges
            OriginAccessControlId: !Ref BadgeAccess
            S3OriginConfig: { OriginAccessIdentity: "" }
        DefaultCacheBehavior:
          TargetOriginId: bucket
          ViewerProtocolPolicy: redirect-to-https
          Compress: true
          CachePolicyId: 658327ea-f89d-4fab-a63d-7e88639e58f6 # Managed-CachingOptimized, which follows Cache-Control
        CustomErrorResponses: # CloudFront may not list the bucket, so a missing badge is a 403
          - { ErrorCode: 403, ResponseCode: 200, ResponsePagePath: /not-assessed.svg, ErrorCachingMinTTL: 60 }

  # Logs and alarms

  FunctionLogs:
    Type: AWS::Logs::LogGroup
    Properties:
      RetentionInDays: !Ref LogRetentionDays

  MachineLogs:
    Type: AWS::Logs::LogGroup
    Properties:
      LogGroupName: !Sub /aws/vendedlogs/states/${AWS::StackName}
      RetentionInDays: !Ref LogRetentionDays

  MachineLogsPolicy:
    Type: AWS::IAM::ManagedPolicy
    Properties:
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Resource: "*" # log delivery has no resource-level permissions
            Action:
              - logs:CreateLogDelivery
              - logs:CreateLogStream
              - logs:DeleteLogDelivery
              - logs:DescribeLogGroups
              - logs:DescribeResourcePolicies
              - logs:GetLogDelivery
              - logs:ListLogDeliveries
              - logs:PutLogEvents
              - logs:PutResourcePolicy
              - logs:UpdateLogDelivery

  Notices:
    Type: AWS::SNS::Topic

  NoticeSubscription:
    Type: AWS::SNS::Subscription
    Condition: WithNoticeEmail
    Properties:
      TopicArn: !Ref Notices
      Protocol: email
      Endpoint: !Ref NoticeEmail

  AssessmentsFailedAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: Assessments fail through a fault of the service.
      Namespace: AWS/States
      MetricName: ExecutionsFailed
      Dimensions: [{ Name: StateMachineArn, Value: !Ref AssessMachine }]
      Statistic: Sum
      Period: 300
      EvaluationPeriods: 1
      ComparisonOperator: GreaterThanOrEqualToThreshold
      Threshold: 1
      TreatMissingData: notBreaching
      AlarmActions: [!Ref Notices]

  AssessmentsTimedOutAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: Assessments run out of time, most likely because Lambda is throttled.
      Namespace: AWS/States
      MetricName: ExecutionsTimedOut
      Dimensions: [{ Name: StateMachineArn, Value: !Ref AssessMachine }]
      Statistic: Sum
      Period: 300
      EvaluationPeriods: 1
      ComparisonOperator: GreaterThanOrEqualToThreshold
      Threshold: 1
      TreatMissingData: notBreaching
      AlarmActions: [!Ref Notices]

  ApiErrorsAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: The API answers with server errors.
      Namespace: AWS/ApiGateway
      MetricName: 5XXError
      Dimensions: [{ Name: ApiName, Value: !Ref AWS::StackName }, { Name: Stage, Value: v1 }]
      Statistic: Sum
      Period: 300
      EvaluationPeriods: 1
      ComparisonOperator: GreaterThanOrEqualToThreshold
      Threshold: 5
      TreatMissingData: notBreaching
      AlarmActions: [!Ref Notices]

  VocabulariesAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: The vocabularies could not be refreshed. The last good snapshot stays in use.
      Namespace: AWS/Lambda
      MetricName: Errors
      Dimensions: [{ Name: FunctionName, Value: !Ref VocabulariesFunction }]
      Statistic: Sum
      Period: 300
      EvaluationPeriods: 1
      ComparisonOperator: GreaterThanOrEqualToThreshold
      Threshold: 1
      TreatMissingData: notBreaching
      AlarmActions: [!Ref Notices]

Outputs:
  Url:
    Description: The web page and the root of the API
    Value: !Sub https://${Api}.execute-api.${AWS::Region}.${AWS::URLSuffix}/v1/
  TokenSecret:
    Description: The secret that holds the API token
    Value: !Ref Token
  BadgeUrl:
    Condition: WithBadgeDistribution
    Value: !Sub https://${Badges.DomainName}/
  ApiId:
    Value: !Ref Api
  Bucket:
    Value: !Ref Bucket
  Table:
    Value: !Ref Table
  AssessMachine:
    Value: !Ref AssessMachine
  Notices:
    Description: The SNS topic for alarms and falling scores
    Value: !Ref Notices
